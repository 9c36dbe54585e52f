import { hasRole, type Actor } from '../../base/access.js';
import { Conflict, type MessageValues } from '../../base/errors.js';

export const WARNING_KINDS = ['limit', 'overdue', 'held', 'lost', 'renewals'] as const;
export type WarningKind = (typeof WARNING_KINDS)[number];

/** A reason to say no, which a librarian may override. */
export interface Warning {
  kind: WarningKind;
  values: MessageValues;
}

export class Warned extends Conflict {
  constructor(readonly warnings: [Warning, ...Warning[]]) {
    super(`lending.warnings.${warnings[0].kind}`, warnings[0].values);
  }
}

/** An override names the warnings that were seen, so one that has come up since still stops it. */
export function requireOverridden(
  actor: Actor,
  warnings: Warning[],
  override: readonly WarningKind[] = [],
): void {
  const [first, ...rest] = warnings;
  if (!first) return;
  if (!hasRole(actor, 'librarian')) {
    // A member is never told who else wants a book.
    throw new Conflict(`lending.ownWarnings.${first.kind}`, { ...first.values, other: '' });
  }
  if (warnings.some(({ kind }) => !override.includes(kind))) throw new Warned([first, ...rest]);
}

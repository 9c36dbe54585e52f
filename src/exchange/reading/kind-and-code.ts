// Neither is ever dropped: a text that cannot be read stays with its record as an extra field.
import type { Message } from '../../base/errors.js';
import { PLAIN_KIND, type OwnKind } from '../../base/kinds.js';
import { readCodeCell } from './code-cell.js';
import type { Draft } from './draft.js';
import { kindNamed } from './kinds.js';
import { isPlaceholder, warning } from './values.js';

/** Leaves `draft.kind` set only if it names a kind. */
export function readKind(draft: Draft, warnings: Message[], own: OwnKind[] = []): string {
  const text = draft.kind;
  if (text === undefined) return PLAIN_KIND;
  const named = kindNamed(
    text,
    own,
    draft.isbn.some((cell) => /\d{4}/.test(cell)),
  );
  if (named?.saysMore) draft.promoted?.delete(columnOf(draft, text) ?? '');
  if (named) return named.kind;
  draft.kind = undefined;
  keep(draft, 'kind', text);
  warnings.push(warning('kind', text));
  return PLAIN_KIND;
}

export function readCode(draft: Draft, warnings: Message[]): string | null {
  const text = draft.code;
  if (text === undefined || text === '0' || isPlaceholder(text)) return null;
  const code = readCodeCell(text);
  if (code && text.includes(';')) draft.promoted?.delete(columnOf(draft, text) ?? '');
  if (code) return code;
  keep(draft, 'code', text);
  warnings.push(warning('code', text));
  return null;
}

function keep(draft: Draft, field: string, text: string): void {
  (draft.unread ??= []).push([columnOf(draft, text) ?? field, text]);
}

function columnOf({ promoted }: Draft, text: string): string | undefined {
  for (const [name, value] of promoted ?? []) if (value === text) return name;
  return undefined;
}

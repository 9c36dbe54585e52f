import type { Message } from '../../../base/errors.js';
import type { User } from '../../users/user.js';
import type { Person } from './person.js';

/** Who a row is. With neither a user nor a problem, it is someone new. */
export interface RowMatch {
  person: Person;
  user?: User;
  problem?: Person['problem'];
  /** Only the name speaks for it, so the librarian may say that this is someone else. */
  isGuess?: boolean;
  /** A disabled account with this name, which the row gets only if the librarian says so. */
  leaver?: User;
}

/** What the librarian has ticked in the preview, by line. */
export interface Decisions {
  /** Someone new, who has the name of someone else. */
  namesakes: number[];
  /** Someone who had left, and gets their account back. */
  returners: number[];
}

export function isUnsettled({ user, problem }: RowMatch): boolean {
  return !user && !problem;
}

export function personName({ fullName, screenName }: Person | User): string {
  return fullName ?? screenName ?? '';
}

export function problemOf(kind: string, values?: Message['values']): Message {
  return { key: `accounts.row.${kind}`, values };
}

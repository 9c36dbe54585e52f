import type { Actor } from '../../base/access.js';
import type { Message } from '../../base/errors.js';
import { createEvent, type Event } from '../../base/events.js';
import type { Book, FormerBook } from './book.js';

/** An open loan, or a hold that is ready or waiting. */
export interface Claim {
  kind: 'loan' | 'ready' | 'waiting';
  id: number;
  bookId: number;
  copyId: number | null;
  /** The borrower's. */
  name: string | null;
}

/** What lending has of some books. */
export interface Ties {
  claims: Claim[];
  pastLoans: number;
}

export interface BookEvents {
  /** They were added, changed or put back. An import tells of thousands at once. */
  saved: Event<{ books: Book[] }>;
  /** Before a delete or a merge is confirmed: listeners fill in `ties`. */
  inspected: Event<{ bookIds: number[]; copyId?: number; ties: Ties }>;
  /** They are locked, and still have their copies. */
  deleting: Event<{ bookIds: number[] }>;
  /** After their rows are gone. */
  deleted: Event<{ actor: Actor; books: FormerBook[] }>;
  /** They are back, with their copies. Listeners add a remark for what cannot come back. */
  restored: Event<{ books: { id: number; title: string }[]; remarks: Message[] }>;
  /** Both are locked. The other still has its copies, and is deleted next. */
  merged: Event<{ keptId: number; otherId: number }>;
  /** Each has this new version because a field was changed, and not by an edit of that book. */
  converted: Event<{ books: { id: number; version: number }[] }>;
  /** Readers now see other own or extra fields, or one under another name. No book was saved. */
  republished: Event<void>;
  /** A name has changed in all its books. */
  renamed: Event<{ kind: 'author' | 'tag' | 'series'; from: string; to: string }>;
}

export const createBookEvents = (): BookEvents => ({
  saved: createEvent(),
  inspected: createEvent(),
  deleting: createEvent(),
  deleted: createEvent(),
  restored: createEvent(),
  merged: createEvent(),
  converted: createEvent(),
  republished: createEvent(),
  renamed: createEvent(),
});

import type { Actor } from '../../base/access.js';
import { createEvent, type Event } from '../../base/events.js';
import type { BookWithCopies } from './book.js';

export interface BookEvents {
  /** After their rows are gone. */
  deleted: Event<{ actor: Actor; books: BookWithCopies[] }>;
  /** Before the other book is deleted, so that what is kept about it can be handed over. */
  merged: Event<{ keptId: number; otherId: number }>;
}

export const createBookEvents = (): BookEvents => ({
  deleted: createEvent(),
  merged: createEvent(),
});

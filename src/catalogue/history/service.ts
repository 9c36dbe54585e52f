import { requireRole, type Actor } from '../../base/access.js';
import type { Clock } from '../../base/clock.js';
import { Conflict, NotFound, type Message } from '../../base/errors.js';
import { readKeysetPage, type KeysetPage, type Window } from '../../base/keyset-page.js';
import { PAGE_SIZE } from '../../base/paging.js';
import { hasAuditTriggers } from '../../platform/db/audit-triggers.js';
import type { Database } from '../../platform/db/database.js';
import { UniqueViolation } from '../../platform/db/errors.js';
import type { Book } from '../books/book.js';
import type { Deletion as Deletions } from '../books/deletion/service.js';
import type { BookEvents } from '../books/events.js';
import { titleKey } from '../books/keys.js';
import type { Books } from '../books/service.js';
import type { CopyEvents } from '../copies/events.js';
import type { Definitions } from '../own-fields/definitions.js';
import { inUse } from '../own-fields/field.js';
import { contentOf, differences, type Deletion, type Difference, type Entry } from './change.js';
import { completeDeletions } from './deletion-store.js';
import { createHistoryStore } from './store.js';

interface Change extends Entry {
  differences: Difference[];
  /** Whether the book as it was before this differs from the book now. */
  canGoBack: boolean;
  /** An insert that undid a delete. */
  isReturn: boolean;
}

export interface BookHistory extends KeysetPage<Change> {
  /** As it is, or as it was when it was deleted. */
  book: Book;
  deletion: Deletion | undefined;
}

export interface History {
  /** False where the database account may not create triggers. */
  isRecorded(): Promise<boolean>;
  ofBook(actor: Actor, bookId: number, window?: Window): Promise<BookHistory>;
  deleted(actor: Actor, title: string, window?: Window): Promise<KeysetPage<Deletion>>;
  /** Gives the book all that it had before that entry's change. This is itself a change. */
  restore(actor: Actor, bookId: number, version: number, entryId: number): Promise<Book>;
  /** The remarks say what is not as it was, and stay in the history. */
  undelete(actor: Actor, bookId: number): Promise<{ book: Book; remarks: Message[] }>;
}

interface Needs {
  db: Database;
  clock: Clock;
  books: Books;
  ownFields: Definitions;
  deletion: Pick<Deletions, 'bringBack'>;
  bookEvents: BookEvents;
  copyEvents: CopyEvents;
}

const MOST_WORDS = 32;

export function createHistory(needs: Needs): History {
  const { db, clock, books, bookEvents, copyEvents } = needs;
  const store = createHistoryStore(db);
  bookEvents.deleted.listen((event) => completeDeletions(db, event.actor, event.books));
  copyEvents.changed.listen(({ actor, changes }) =>
    store.addCopyChanges(changes, actor.screenName, clock.now()),
  );

  async function ofBook(bookId: number, window: Window): Promise<BookHistory> {
    const deletion = await store.deletionOf(bookId);
    const book = deletion?.before ?? (await books.get(bookId));
    const page = await readKeysetPage(store.entries.bind(store, bookId), window, PAGE_SIZE);

    // An entry holds the book before its change. The book after it is in the next entry, or current.
    const next = page.newer && (await store.nextVersion(bookId, page.newer.newerThan ?? 0));
    let after = next?.before ?? book;
    const [oldest] = await store.entries(bookId, { newerThan: 0 }, 1);
    const own = await needs.ownFields.everMade();
    const items = page.items.map((entry) => {
      const { action, before } = entry;
      const isReturn = action === 'insert' && entry.id !== oldest?.id;
      const isEdit = action === 'update' || (action === 'insert' && !isReturn);
      const changed = isEdit ? differences(before, after, own) : [];
      const canGoBack =
        action === 'update' && !deletion && differences(before, book, inUse(own)).length > 0;
      after = before ?? after;
      return { ...entry, differences: changed, canGoBack, isReturn };
    });
    return { ...page, items, book, deletion };
  }

  const putBack = (actor: Actor, entry: Deletion) =>
    db.transaction(async () => {
      const remarks = await needs.deletion.bringBack(actor, {
        ...entry.before,
        copies: entry.copies,
      });
      if (remarks.length > 0) await store.addRemarks(entry, remarks);
      return { book: await books.get(entry.bookId), remarks };
    });

  return {
    isRecorded: () => hasAuditTriggers(db),

    async ofBook(actor, bookId, window = {}) {
      requireRole(actor, 'librarian');
      return db.transaction(() => ofBook(bookId, window), { readOnly: true });
    },

    async deleted(actor, title, window = {}) {
      requireRole(actor, 'librarian');
      const words = titleKey(title, null).split(' ').filter(Boolean).slice(0, MOST_WORDS);
      return readKeysetPage(store.deletions.bind(store, words), window, PAGE_SIZE);
    },

    async restore(actor, bookId, version, entryId) {
      requireRole(actor, 'librarian');
      const entry = await store.entry(bookId, entryId);
      if (!entry?.before) throw new NotFound();
      return books.update(actor, bookId, version, contentOf(entry.before));
    },

    async undelete(actor, bookId) {
      requireRole(actor, 'librarian');
      const deletion = await store.deletionOf(bookId);
      if (!deletion) {
        await books.get(bookId);
        throw new Conflict('history.notDeleted');
      }
      return putBack(actor, deletion).catch((error: unknown) => {
        throw error instanceof UniqueViolation ? new Conflict('history.notDeleted') : error;
      });
    },
  };
}

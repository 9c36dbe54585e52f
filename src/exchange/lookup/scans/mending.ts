import type { Actor } from '../../../base/access.js';
import { Conflict } from '../../../base/errors.js';
import { readScannedIsbn } from '../../../base/text/scanned-isbn.js';
import type { BookWithCopies } from '../../../catalogue/books/book.js';
import type { NewBook } from '../../../catalogue/books/service.js';
import type { AddedToTwin, Twins } from '../../../catalogue/books/twins.js';
import type { JobNeeds } from './job.js';
import type { Scan } from './scan.js';
import type { ScanStore } from './store.js';

/** Turns a scan that is left to check into a book or a copy. The catalogue checks the actor. */
export interface Mending {
  /** Adds the book that a librarian described. With no id, it mends a miss of the same ISBN. */
  mend(
    actor: Actor,
    id: number | undefined,
    book: NewBook,
    isSecondBook?: boolean,
  ): Promise<BookWithCopies>;
  /** The same, if the librarian found the book in the catalogue. */
  mendAsCopy(id: number, ...copy: Parameters<Twins['addCopy']>): Promise<AddedToTwin>;
  /** Takes the scan of a known book as another copy of it. */
  addCopy(actor: Actor, id: number): Promise<AddedToTwin>;
}

export function createMending({ db, books, twins }: JobNeeds, store: ScanStore): Mending {
  async function close(scan: Scan | undefined, bookId: number): Promise<void> {
    if (!scan) return;
    await store.settle(scan.id, { state: 'added', bookId });
    for (const { id, state } of await store.lockAllOf(scan.code)) {
      if (state === 'missed') await store.settle(id, { state: 'known', bookId });
    }
  }

  async function missOf(book: NewBook): Promise<Scan | undefined> {
    const code = book.isbn ?? book.code;
    return code ? (await store.lockAllOf(code)).find(({ state }) => state === 'missed') : undefined;
  }

  return {
    mend: (actor, id, newBook, isSecondBook) =>
      db.transaction(async () => {
        const scan = id ? await store.lock(id) : await missOf(newBook);
        const [made] =
          scan?.state === 'added' && scan.bookId ? await books.getMany([scan.bookId]) : [];
        // The same form, sent twice.
        if (made?.title === newBook.title && !isSecondBook) return made;

        const book = await books.add(actor, newBook);
        await close(scan, book.id);
        return book;
      }),

    mendAsCopy: (id, ...copy) =>
      db.transaction(async () => {
        const scan = await store.lock(id);
        if (scan?.state === 'added') throw new Conflict('lookup.scan.dealtWith');
        const added = await twins.addCopy(...copy);
        await close(scan, added.book.id);
        return added;
      }),

    addCopy: (actor, id) =>
      db.transaction(async () => {
        const scan = await store.lock(id);
        if (scan?.state !== 'known' || !scan.bookId) throw new Conflict('lookup.scan.dealtWith');
        await store.settle(id, { state: 'added', bookId: scan.bookId });
        const isbn = readScannedIsbn(scan.code).ok ? scan.code : null;
        return twins.addCopy(actor, scan.bookId, { place: scan.place }, { isbn });
      }),
  };
}

import { requireRole, type Actor } from '../../base/access.js';
import type { Clock } from '../../base/clock.js';
import { NotFound, StaleEdit } from '../../base/errors.js';
import type { Activity } from '../../platform/activity/service.js';
import type { Database } from '../../platform/db/database.js';
import { groupByBook, type NewCopy } from '../copies/copy.js';
import type { Copies } from '../copies/service.js';
import { bookFields, type BookDetails } from '../fields/book-fields.js';
import type { Search } from '../search/service.js';
import { type Book, type BookWithCopies } from './book.js';
import { creditsAfter } from './credit-changes.js';
import type { BookEvents } from './events.js';
import { createReindexing, type Reindexing } from './reindex.js';
import { settleKinds } from './settle-kinds.js';
import { createBookStore } from './store.js';

export type BookChanges = Partial<BookDetails & Pick<Book, 'cover'>>;

export interface NewBook extends BookChanges {
  title: string;
  /** One, if not given. */
  copies?: NewCopy[];
}

export interface Books extends Reindexing {
  get(id: number): Promise<BookWithCopies>;
  /** In the order of the ids, less those that are gone. */
  getMany(ids: number[]): Promise<BookWithCopies[]>;
  /** In the order of their ids. No copy, loan or hold is added to them until the commit. */
  lock(ids: number[]): Promise<BookWithCopies[]>;
  withIsbn(isbn: string): Promise<BookWithCopies[]>;
  /** The newest first. */
  withCode(code: string): Promise<BookWithCopies[]>;
  /** The whole catalogue, in batches. */
  all(): AsyncIterable<BookWithCopies[]>;
  count(): Promise<number>;

  add(actor: Actor, book: NewBook): Promise<BookWithCopies>;
  addMany(actor: Actor, books: NewBook[]): Promise<BookWithCopies[]>;
  update(actor: Actor, id: number, version: number, changes: BookChanges): Promise<Book>;
  /** Changes books as they are now, whatever their version. */
  updateMany(actor: Actor, ids: number[], change: (book: Book) => BookChanges): Promise<Book[]>;
  /** Its copies go too. `deletion` is what puts these two in the undo log. */
  remove(actor: Actor, id: number, version: number): Promise<Book>;
  removeMany(actor: Actor, ids: number[]): Promise<Book[]>;
  /** Gives deleted books their rows again, without copies. */
  putBack(actor: Actor, books: Book[]): Promise<void>;
}

interface Needs {
  db: Database;
  clock: Clock;
  search: Search;
  copies: Copies;
  activity: Activity;
  bookEvents: BookEvents;
}

// An export shares the event loop with requests, so its batches are small.
const READ_AT_ONCE = 32;

export function createBooks({ db, clock, search, copies, activity, bookEvents }: Needs): Books {
  const store = createBookStore(db);
  const stamp = (actor: Actor) => ({ changedAt: clock.now(), changedBy: actor.screenName });

  /** Every change is a librarian's, happens whole or not at all, and counts as one activity. */
  function change<T>(actor: Actor, work: () => Promise<T>): Promise<T> {
    return db.transaction(async () => {
      requireRole(actor, 'librarian');
      const result = await work();
      await activity.record(actor, 'book');
      return result;
    });
  }

  async function withCopies(books: Book[]): Promise<BookWithCopies[]> {
    const copiesOf = groupByBook(await copies.ofBooks(books.map(({ id }) => id)));
    return books.map((book) => Object.assign(book, { copies: copiesOf(book.id) }));
  }

  async function lockVersion(id: number, version: number): Promise<Book> {
    const book = theOne(await store.lock([id]));
    if (book.version !== version) throw new StaleEdit();
    return book;
  }

  async function insert(actor: Actor, newBooks: NewBook[]): Promise<BookWithCopies[]> {
    const fresh = { cover: null, version: 1, addedAt: clock.now(), ...stamp(actor) };
    const filled = newBooks.map((book) =>
      Object.assign(Object.assign({}, bookFields.empty, fresh, book), {
        credits: creditsAfter(bookFields.empty, book),
      }),
    );
    await settleKinds(db, filled);
    const books = await store.insert(filled);
    await search.add(books);
    await bookEvents.saved.emit({ books });

    const wanted = books.flatMap(({ id }, i) =>
      (newBooks[i]?.copies ?? [{}]).map((copy) => ({ bookId: id, ...copy })),
    );
    const copiesOf = groupByBook(await copies.addMany(actor, wanted, books));
    return books.map((book) => Object.assign(book, { copies: copiesOf(book.id) }));
  }

  async function rewrite(
    actor: Actor,
    books: Book[],
    changeOf: (book: Book) => BookChanges,
  ): Promise<Book[]> {
    const changed: Book[] = [];
    for (const before of books) {
      const changes = changeOf(before);
      const after = {
        ...before,
        ...changes,
        credits: creditsAfter(before, changes),
        changedBy: actor.screenName,
        // It always increases, which is how the history tells a save from an edit by SQL.
        changedAt: Math.max(clock.now(), before.changedAt + 1),
        version: before.version + 1,
      };
      if (after.kind !== before.kind) await settleKinds(db, [after]);
      await store.update(after);
      changed.push(after);
    }
    await search.add(changed);
    await bookEvents.saved.emit({ books: changed });
    return changed;
  }

  async function erase(actor: Actor, books: Book[]): Promise<Book[]> {
    if (books.length === 0) return books;
    const bookIds = books.map(({ id }) => id);
    await bookEvents.deleting.emit({ bookIds });
    const copyIds = (await copies.ofBooks(bookIds)).map(({ id }) => id);
    const copiesOf = groupByBook(await copies.removeMany(actor, copyIds, { withBook: true }));
    await search.remove(books);
    await store.delete(bookIds);
    const whole = books.map((book) => ({ ...book, copies: copiesOf(book.id) }));
    await bookEvents.deleted.emit({ actor, books: whole });
    return books;
  }

  async function* batches(size: number): AsyncIterable<Book[]> {
    let books = await store.after(0, size);
    while (books.length > 0) {
      yield books;
      books = await store.after(books.at(-1)?.id ?? 0, size);
    }
  }

  return {
    get: async (id) => theOne(await withCopies(await store.byIds([id]))),
    getMany: async (ids) => withCopies(await store.byIds(ids)),
    lock: async (ids) => withCopies(await store.lock(ids)),
    withIsbn: async (isbn) => withCopies(await store.byIsbn(isbn)),
    withCode: async (code) => withCopies(await store.byCode(code)),
    count: () => store.size(),

    async *all() {
      for await (const books of batches(READ_AT_ONCE)) yield await withCopies(books);
    },

    add: (actor, book) => change(actor, async () => theOne(await insert(actor, [book]))),
    addMany: (actor, books) => change(actor, () => insert(actor, books)),

    update: (actor, id, version, changes) =>
      change(actor, async () =>
        theOne(await rewrite(actor, [await lockVersion(id, version)], () => changes)),
      ),
    updateMany: (actor, ids, changeOf) =>
      change(actor, async () => rewrite(actor, await store.lock(ids), changeOf)),

    remove: (actor, id, version) =>
      change(actor, async () => theOne(await erase(actor, [await lockVersion(id, version)]))),
    removeMany: (actor, ids) => change(actor, async () => erase(actor, await store.lock(ids))),

    putBack: (actor, deleted) =>
      change(actor, async () => {
        const books = deleted.map((book) => ({
          // The undo log may hold it from before a field was added.
          ...bookFields.empty,
          ...book,
          ...stamp(actor),
          version: book.version + 1,
        }));
        await settleKinds(db, books);
        await store.reinsert(books);
        await search.add(books);
        await bookEvents.saved.emit({ books });
      }),

    ...createReindexing({ db, pace: activity.pace, search, store }),
  };
}

function theOne<T>([book]: T[]): T {
  if (!book) throw new NotFound('books.notFound');
  return book;
}

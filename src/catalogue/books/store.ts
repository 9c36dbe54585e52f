import { storedForms } from '../../base/text/product-code.js';
import { counter } from '../../platform/db/counters.js';
import type { Database } from '../../platform/db/database.js';
import { prepareForIds } from '../../platform/db/for-ids.js';
import { alphabetIn } from '../../platform/preferences/service.js';
import type { Book } from './book.js';
import { sortKeys } from './keys.js';
import { toBook, toRow } from './row.js';

export interface BookStore {
  insert(books: Omit<Book, 'id'>[]): Promise<Book[]>;
  /** Puts deleted books back under their own ids. */
  reinsert(books: Book[]): Promise<void>;
  update(book: Book): Promise<void>;
  delete(ids: number[]): Promise<void>;
  /** In the order of the ids, less those that are gone. */
  byIds(ids: number[]): Promise<Book[]>;
  lock(ids: number[]): Promise<Book[]>;
  byIsbn(isbn: string): Promise<Book[]>;
  byCode(code: string): Promise<Book[]>;
  after(id: number, limit: number): Promise<Book[]>;
  size(): Promise<number>;
  /** Brings the sort keys of the next books up to date, and gives their ids. */
  refreshKeysAfter(id: number, limit: number): Promise<number[]>;
  lacksKeys(): Promise<boolean>;
  recount(): Promise<void>;
}

export function createBookStore(db: Database): BookStore {
  const size = counter(db, 'books');
  const books = db.query.selectFrom('books').selectAll();
  const update = db.query.updateTable('books');
  const withIds = prepareForIds(db, (ids) => books.where('id', 'in', ids));
  const all = async (select: typeof books): Promise<Book[]> => (await select.execute()).map(toBook);

  return {
    async insert(newBooks) {
      await size.add(newBooks.length);
      const alphabet = await alphabetIn(db);
      const ids = await db.insertMany(
        'books',
        newBooks.map((book) => toRow(book, alphabet)),
      );
      return newBooks.map((book, i) => Object.assign(book, { id: ids[i] as number }));
    },

    async reinsert(returning) {
      await size.add(returning.length);
      const alphabet = await alphabetIn(db);
      await db.insertMany(
        'books',
        returning.map((book) => ({ ...toRow(book, alphabet), id: book.id })),
      );
    },

    async update(book) {
      await update
        .set(toRow(book, await alphabetIn(db)))
        .where('id', '=', book.id)
        .execute();
    },

    async delete(ids) {
      await size.add(-ids.length);
      await db.query.deleteFrom('books').where('id', 'in', ids).execute();
    },

    async byIds(ids) {
      const byId = new Map((await withIds(ids)).map((row) => [row.id, toBook(row)]));
      return ids.flatMap((id) => byId.get(id) ?? []);
    },

    async lock(ids) {
      if (ids.length === 0) return [];
      return all(books.where('id', 'in', ids).orderBy('id').$call(db.locked));
    },

    byIsbn: (isbn) => all(books.where('isbn', '=', isbn).orderBy('id')),
    byCode: (code) => all(books.where('code', 'in', storedForms(code)).orderBy('id', 'desc')),
    after: (id, limit) => all(books.where('id', '>', id).orderBy('id').limit(limit)),
    size: () => size.read(),

    async refreshKeysAfter(id, limit) {
      const next = books.where('id', '>', id).orderBy('id').limit(limit);
      const rows = await next.$call(db.locked).execute();
      const alphabet = await alphabetIn(db);
      for (const row of rows) {
        const keys = sortKeys(toBook(row), alphabet);
        const isOutdated = Object.entries(keys).some(
          ([column, key]) => row[column as keyof typeof keys] !== key,
        );
        if (isOutdated) await update.set(keys).where('id', '=', row.id).execute();
      }
      return rows.map((row) => row.id);
    },

    lacksKeys: async () => (await books.where('call_key', '=', '').limit(1).execute()).length > 0,

    async recount() {
      const count = db.query.selectFrom('books').select(({ fn }) => fn.countAll<number>().as('n'));
      await size.set((await count.executeTakeFirstOrThrow()).n);
    },
  };
}

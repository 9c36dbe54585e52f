import type { Database } from '../../platform/db/database.js';
import { inList } from '../../platform/db/in-list.js';
import type { Entry } from './list.js';

export interface EntryStore {
  /** In order, less the books that are deleted. */
  present(listId: number, limit?: number): Promise<Entry[]>;
  /** With those of deleted books. */
  all(listId: number): Promise<Entry[]>;
  /** By the list's id and in order, less the books that are deleted. */
  bookIdsOf(listIds: number[]): Promise<Map<number, number[]>>;
  ofBook(bookId: number): Promise<(Entry & { listId: number })[]>;
  /** Passes over a book that the list has. */
  insert(entries: (Entry & { listId: number })[]): Promise<void>;
  place(listId: number, entry: Entry): Promise<void>;
  delete(listIds: number[], bookId: number): Promise<void>;
}

const ENTRY = ['book_id as bookId', 'position'] as const;

export function createEntryStore(db: Database): EntryStore {
  const entries = db.query.selectFrom('list_books');
  const withBooks = entries.innerJoin('books', 'books.id', 'list_books.book_id');
  const among = (listIds: number[]) => inList(db.engine, 'list_id', listIds);

  return {
    present: (listId, limit) =>
      withBooks
        .select(ENTRY)
        .where('list_id', '=', listId)
        .orderBy('position')
        .orderBy('book_id')
        .$call((select) => (limit ? select.limit(limit) : select))
        .execute(),

    all: (listId) => entries.select(ENTRY).where('list_id', '=', listId).execute(),

    async bookIdsOf(listIds) {
      const byList = new Map(listIds.map((id): [number, number[]] => [id, []]));
      const rows = withBooks.select(['list_id', 'book_id']).where(among(listIds));
      for (const row of await rows.orderBy('position').orderBy('book_id').execute()) {
        byList.get(row.list_id)?.push(row.book_id);
      }
      return byList;
    },

    ofBook: (bookId) =>
      entries
        .select([...ENTRY, 'list_id as listId'])
        .where('book_id', '=', bookId)
        .execute(),

    async insert(added) {
      await db.insertMissing(
        'list_books',
        added.map(({ listId, bookId, position }) => ({
          list_id: listId,
          book_id: bookId,
          position,
        })),
      );
    },

    async place(listId, { bookId, position }) {
      const row = db.query.updateTable('list_books').where('list_id', '=', listId);
      await row.where('book_id', '=', bookId).set({ position }).execute();
    },

    async delete(listIds, bookId) {
      const rows = db.query.deleteFrom('list_books').where(among(listIds));
      await rows.where('book_id', '=', bookId).execute();
    },
  };
}

import type { Database } from '../../../platform/db/database.js';
import { inList } from '../../../platform/db/in-list.js';

export interface DeletionStore {
  insert(books: { id: number; version: number }[]): Promise<void>;
  delete(bookIds: number[]): Promise<void>;
  /** The version at which each was last deleted, by its id. */
  lock(bookIds: number[]): Promise<Map<number, number>>;
  setMergedInto(bookId: number, keptId: number): Promise<void>;
  mergedInto(bookId: number): Promise<number | undefined>;
}

export function createDeletionStore(db: Database): DeletionStore {
  const rows = db.query.selectFrom('deleted_books').selectAll();
  const among = (bookIds: number[]) => inList(db.engine, 'book_id', bookIds);

  async function remove(bookIds: number[]): Promise<void> {
    await db.query.deleteFrom('deleted_books').where(among(bookIds)).execute();
  }

  return {
    delete: remove,

    async insert(books) {
      // A book that was put back by SQL still has its row.
      await remove(books.map(({ id }) => id));
      await db.insertMany(
        'deleted_books',
        books.map(({ id, version }) => ({ book_id: id, version })),
      );
    },

    async lock(bookIds) {
      const found = await rows.where(among(bookIds)).orderBy('book_id').$call(db.locked).execute();
      return new Map(found.map((row) => [row.book_id, row.version]));
    },

    async setMergedInto(bookId, keptId) {
      const row = db.query.updateTable('deleted_books').where('book_id', '=', bookId);
      await row.set({ merged_into: keptId }).execute();
    },

    async mergedInto(bookId) {
      return (
        (await rows.where('book_id', '=', bookId).executeTakeFirst())?.merged_into ?? undefined
      );
    },
  };
}

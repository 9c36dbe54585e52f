import type { Copy } from '../../catalogue/copies/copy.js';
import type { Database } from '../../platform/db/database.js';
import { inList } from '../../platform/db/in-list.js';
import { selectLoans } from '../loans/store.js';

/** Which book and copy each loan belongs to. Nothing here changes its borrower. */
export interface LoanTieStore {
  markDeleted(what: 'book' | 'copy', ids: number[]): Promise<void>;
  rejoinBooks(bookIds: number[]): Promise<void>;
  rejoinCopies(copies: Copy[]): Promise<void>;
  moveWithCopy(copy: Pick<Copy, 'id' | 'bookId'>): Promise<void>;
  /** Gives the ids of those that moved. */
  moveWithBook(fromBookId: number, toBookId: number): Promise<number[]>;
  /** Of those loans, moves the ones whose copy is deleted. */
  moveCopyless(ids: number[], fromBookId: number, toBookId: number): Promise<void>;
  openOf(
    bookIds: number[],
  ): Promise<{ id: number; bookId: number; copyId: number; name: string }[]>;
  countPast(bookIds: number[], copyId?: number): Promise<number>;
}

export function createLoanTieStore(db: Database): LoanTieStore {
  const loans = db.query.selectFrom('loans');
  const update = db.query.updateTable('loans');
  const among = (column: string, ids: number[]) => inList(db.engine, `loans.${column}`, ids);

  return {
    async markDeleted(what, ids) {
      const marked = update.set(`deleted_${what}_id`, (row) => row.ref(`${what}_id`));
      await marked.where(among(`${what}_id`, ids)).execute();
    },

    async rejoinBooks(bookIds) {
      // MySQL assigns from left to right.
      await update
        .set((row) => ({ book_id: row.ref('deleted_book_id'), deleted_book_id: null }))
        .where(among('deleted_book_id', bookIds))
        .execute();
    },

    async rejoinCopies(copies) {
      const marked = loans.where(
        among(
          'deleted_copy_id',
          copies.map(({ id }) => id),
        ),
      );
      const rows = await marked.select('deleted_copy_id as id').distinct().execute();
      const lent = new Set(rows.map(({ id }) => id));
      for (const { id, bookId } of copies.filter((copy) => lent.has(copy.id))) {
        await update
          .set({ copy_id: id, book_id: bookId, deleted_copy_id: null, deleted_book_id: null })
          .where('deleted_copy_id', '=', id)
          .execute();
      }
    },

    async moveWithCopy({ id, bookId }) {
      await update.set({ book_id: bookId }).where('copy_id', '=', id).execute();
    },

    async moveWithBook(fromBookId, toBookId) {
      const rows = await loans.select('id').where('book_id', '=', fromBookId).execute();
      await update.set({ book_id: toBookId }).where('book_id', '=', fromBookId).execute();
      return rows.map(({ id }) => id);
    },

    async moveCopyless(ids, fromBookId, toBookId) {
      const copyless = update.where(among('id', ids)).where('copy_id', 'is', null);
      await copyless.where('book_id', '=', fromBookId).set({ book_id: toBookId }).execute();
    },

    openOf: (bookIds) =>
      selectLoans(db)
        .where(among('book_id', bookIds))
        .where('outcome', 'is', null)
        .orderBy('loans.id')
        .$castTo<{ id: number; bookId: number; copyId: number; name: string }>()
        .execute(),

    async countPast(bookIds, copyId) {
      let past = loans.where(among('book_id', bookIds)).where('outcome', 'is not', null);
      if (copyId) past = past.where('copy_id', '=', copyId);
      const count = past.select(({ fn }) => fn.countAll().as('n'));
      return Number((await count.executeTakeFirstOrThrow()).n);
    },
  };
}

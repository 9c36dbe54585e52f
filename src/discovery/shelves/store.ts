import type { Instant } from '../../base/clock.js';
import type { Database } from '../../platform/db/database.js';
import { inList } from '../../platform/db/in-list.js';

export interface Arrival {
  id: number;
  addedAt: Instant;
  isImported: boolean;
}

/** Each reads a bounded number of rows along an index, however large the library is. */
export interface ShelfStore {
  /** The newest first. */
  latestBooks(limit: number): Promise<Arrival[]>;
  /** The book of each of the latest loans. It does not read whose they were. */
  latestLoans(since: string, limit: number): Promise<(number | null)[]>;
  idRange(): Promise<{ first: number; last: number }>;
  covers(ids: number[]): Promise<{ id: number; cover: string | null }[]>;
}

export function createShelfStore(db: Database): ShelfStore {
  const books = db.query.selectFrom('books');
  const endId = async (order: 'asc' | 'desc') =>
    (await books.select('id').orderBy('id', order).limit(1).executeTakeFirst())?.id ?? 0;

  return {
    async latestBooks(limit) {
      const rows = await books
        .select(['id', 'added_at'])
        .select((eb) =>
          eb
            .selectFrom('import_keys')
            .select('book_id')
            .whereRef('book_id', '=', 'books.id')
            .limit(1)
            .as('imported'),
        )
        .orderBy('id', 'desc')
        .limit(limit)
        .execute();
      return rows.map((row) => ({ id: row.id, addedAt: row.added_at, isImported: !!row.imported }));
    },

    async latestLoans(since, limit) {
      const rows = await db.query
        .selectFrom('loans')
        .select('book_id')
        .where('lent_day', '>=', since)
        .orderBy('lent_day', 'desc')
        .orderBy('id', 'desc')
        .limit(limit)
        .execute();
      return rows.map((row) => row.book_id);
    },

    idRange: async () => ({ first: await endId('asc'), last: await endId('desc') }),
    covers: (ids) =>
      books
        .select(['id', 'cover'])
        .where(inList(db.engine, 'id', ids))
        .execute(),
  };
}

import type { Database } from '../../platform/db/database.js';

export interface Demand {
  /** People who can borrow, and have no copy set aside yet. */
  waiting: number;
  /** Copies on the shelf. */
  spare: number;
}

/** Gives the function that finds the demand for one of these books. */
export async function readDemand(
  db: Database,
  bookIds: number[],
): Promise<(bookId: number) => Demand> {
  if (bookIds.length === 0) return () => ({ waiting: 0, spare: 0 });
  const rows = await db.query
    .selectFrom('holds')
    .innerJoin('users', 'users.id', 'holds.user_id')
    .select((row) => [
      'holds.book_id',
      row.fn.countAll<number>().as('waiting'),
      row
        .selectFrom('copies')
        .select(row.fn.countAll<number>().as('spare'))
        .whereRef('copies.book_id', '=', 'holds.book_id')
        .where('copies.state', '=', 'available')
        .as('spare'),
    ])
    .where('holds.book_id', 'in', [...new Set(bookIds)])
    .where('holds.state', '=', 'open')
    .where('holds.copy_id', 'is', null)
    .where('users.status', '=', 'active')
    .groupBy('holds.book_id')
    .execute();

  const byBook = new Map(rows.map((row) => [row.book_id, row]));
  return (bookId) => {
    const row = byBook.get(bookId);
    return { waiting: row?.waiting ?? 0, spare: row?.spare ?? 0 };
  };
}

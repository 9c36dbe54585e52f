import type { Database } from '../../platform/db/database.js';

const BATCH = 5000;

/** Each cover that a book or its history names, with that book's id. */
export async function coversInUse(db: Database): Promise<Map<string, number>> {
  const covers = new Map<string, number>();
  // In this order, since a cover that leaves a book meanwhile enters its history.
  for (const table of ['books', 'book_history'] as const) {
    const bookId = table === 'books' ? 'id as bookId' : 'book_id as bookId';
    const select = db.query.selectFrom(table).select(['id', 'cover', bookId]);
    const named = select.where('cover', 'is not', null).orderBy('id').limit(BATCH);
    for (let last: number | undefined = 0; last !== undefined;) {
      const rows: { id: number; cover: string | null; bookId: number }[] = await named
        .where('id', '>', last)
        .execute();
      for (const { cover, bookId } of rows) if (cover) covers.set(cover, bookId);
      last = rows.at(-1)?.id;
    }
  }
  return covers;
}

import type { Instant } from '../../../base/clock.js';
import type { Message } from '../../../base/errors.js';
import type { Database } from '../../../platform/db/database.js';
import { inList } from '../../../platform/db/in-list.js';
import type { Tables } from '../../../platform/db/tables.js';

export type GapState = Tables['gap_lookups']['state'];

export interface GapLookup {
  bookId: number;
  state: GapState;
  tries: number;
  dueAt: Instant;
  reasons: Message[];
}

export interface Survey {
  /** Of the books that lack something, those with an ISBN. */
  count: number;
  withoutIsbn: number;
}

export interface GapStore {
  /** Of these books, or of all. */
  survey(bookIds: number[] | undefined): Promise<Survey>;
  /** The books that a survey counts. */
  idsToFill(bookIds: number[] | undefined): Promise<number[]>;
  /** Queues them afresh. If nothing was waiting, the last run's results go. */
  queue(bookIds: number[]): Promise<void>;
  /** The one that has been due longest, or will be due first. */
  next(): Promise<GapLookup | undefined>;
  lastPutOff(): Promise<GapLookup | undefined>;
  /** False if it has changed or gone since it was read. */
  update(from: GapLookup, to: Omit<GapLookup, 'bookId'>): Promise<boolean>;
  dropWaiting(): Promise<number>;
  counts(): Promise<Record<GapState, number>>;
  /** Those that have something to say: missed, or to be tried again. */
  troubled(limit: number): Promise<(GapLookup & { title: string })[]>;
}

const AT_ONCE = 5000;

export function createGapStore(db: Database): GapStore {
  const lookups = db.query
    .selectFrom('gap_lookups')
    .select(['book_id as bookId', 'state', 'tries', 'due_at as dueAt', 'reasons']);
  const remove = db.query.deleteFrom('gap_lookups');
  const parsed = <Row extends { reasons: string | null }>(row: Row) => ({
    ...row,
    reasons: JSON.parse(row.reasons ?? '[]') as Message[],
  });
  const inParts = (ids: number[]): number[][] =>
    Array.from({ length: Math.ceil(ids.length / AT_ONCE) }, (_, i) =>
      ids.slice(i * AT_ONCE, (i + 1) * AT_ONCE),
    );

  const lacking = db.query
    .selectFrom('books')
    .where((row) =>
      row.or([
        row('authors', '=', '[]'),
        ...(['cover', 'publisher', 'year', 'pages'] as const).map((name) => row(name, 'is', null)),
      ]),
    );

  const lackingOf = (bookIds: number[] | undefined) =>
    bookIds
      ? inParts(bookIds).map((ids) => lacking.where(inList(db.engine, 'id', ids)))
      : [lacking];

  async function next(): Promise<GapLookup | undefined> {
    const waiting = lookups.where('state', '=', 'waiting').orderBy('due_at').orderBy('book_id');
    const row = await waiting.limit(1).executeTakeFirst();
    return row && parsed(row);
  }

  return {
    next,

    async lastPutOff() {
      const putOff = lookups.where('state', '=', 'waiting').where('reasons', 'is not', null);
      const row = await putOff.orderBy('due_at', 'desc').limit(1).executeTakeFirst();
      return row && parsed(row);
    },

    async survey(bookIds) {
      const survey: Survey = { count: 0, withoutIsbn: 0 };
      for (const books of lackingOf(bookIds)) {
        const counts = books.select(({ fn }) => [
          fn.countAll<number>().as('every'),
          fn.count<number>('isbn').as('withIsbn'),
        ]);
        const { every, withIsbn } = await db.longRead(() => counts.executeTakeFirstOrThrow());
        survey.count += withIsbn;
        survey.withoutIsbn += every - withIsbn;
      }
      return survey;
    },

    async idsToFill(bookIds) {
      const ids: number[] = [];
      for (const books of lackingOf(bookIds)) {
        const withIsbn = books.select('id').where('isbn', 'is not', null);
        for (const { id } of await db.longRead(() => withIsbn.execute())) ids.push(id);
      }
      return ids;
    },

    async queue(bookIds) {
      if (!(await next())) await remove.execute();
      for (const ids of inParts(bookIds)) {
        await remove
          .where(inList(db.engine, 'book_id', ids))
          .where('state', '!=', 'waiting')
          .execute();
        const rows = ids.map((id) => ({
          book_id: id,
          state: 'waiting' as const,
          tries: 0,
          due_at: 0,
        }));
        await db.insertMissing('gap_lookups', rows);
      }
    },

    async update(from, { state, tries, dueAt, reasons }) {
      const { numUpdatedRows } = await db.query
        .updateTable('gap_lookups')
        .set({
          state,
          tries,
          due_at: dueAt,
          reasons: reasons.length > 0 ? JSON.stringify(reasons) : null,
        })
        .where('book_id', '=', from.bookId)
        .where('state', '=', from.state)
        .where('due_at', '=', from.dueAt)
        .executeTakeFirstOrThrow();
      return numUpdatedRows > 0;
    },

    dropWaiting: async () =>
      Number(
        (await remove.where('state', '=', 'waiting').executeTakeFirstOrThrow()).numDeletedRows,
      ),

    async counts() {
      const rows = await db.query
        .selectFrom('gap_lookups')
        .select(({ fn }) => ['state', fn.countAll<number>().as('count')])
        .groupBy('state')
        .execute();
      const counts = { waiting: 0, filled: 0, unchanged: 0, missed: 0 };
      for (const { state, count } of rows) counts[state] = count;
      return counts;
    },

    async troubled(limit) {
      const rows = await lookups
        .innerJoin('books', 'books.id', 'book_id')
        .select('title')
        .where('reasons', 'is not', null)
        .orderBy('book_id')
        .limit(limit)
        .execute();
      return rows.map(parsed);
    },
  };
}

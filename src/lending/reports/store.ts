import { sql } from 'kysely';
import { toMainAuthors } from '../../catalogue/fields/lists.js';
import type { Database } from '../../platform/db/database.js';

export interface ReportedBook {
  id: number;
  title: string;
  authors: string[];
  isbn: string | null;
  callNumber: string | null;
  addedAt: number;
}

export type BorrowedBook = ReportedBook & { loans: number };

export interface ReportStore {
  hasLoans(): Promise<boolean>;
  loansPerDay(since: string): Promise<{ day: string; loans: number }[]>;
  mostBorrowed(since: string, limit: number): Promise<BorrowedBook[]>;
  /** Books with a copy that could be lent, the longest in the catalogue first. */
  neverBorrowed(afterId: number, limit: number): Promise<ReportedBook[]>;
}

const BOOK = [
  'books.id',
  'title',
  'authors',
  'credits',
  'isbn',
  'call_number as callNumber',
  'books.added_at as addedAt',
] as const;

export function createReportStore(db: Database): ReportStore {
  const loans = db.query.selectFrom('loans');
  const countSince = (day: string) =>
    loans.where('lent_day', '>=', day).select(({ fn }) => fn.countAll().as('loans'));

  return {
    hasLoans: async () => Boolean(await loans.select('id').limit(1).executeTakeFirst()),

    async loansPerDay(since) {
      const rows = await countSince(since).select('lent_day').groupBy('lent_day').execute();
      return rows.map((row) => ({ day: row.lent_day, loans: Number(row.loans) }));
    },

    async mostBorrowed(since, limit) {
      // Grouped by the bare column, the engines would read every loan along that column's index.
      const book = sql<number>`book_id + 0`;
      const counts = countSince(since).select(book.as('lent_id')).groupBy(book);
      const rows = await db.query
        .selectFrom(counts.as('counts'))
        .innerJoin('books', 'books.id', 'counts.lent_id')
        .select([...BOOK, 'counts.loans'])
        .orderBy('counts.loans', 'desc')
        .orderBy('title_key')
        .orderBy('books.id')
        .limit(limit)
        .execute();
      return rows.map((row) => ({ ...toBook(row), loans: Number(row.loans) }));
    },

    async neverBorrowed(afterId, limit) {
      const rows = await db.query
        .selectFrom('books')
        .select(BOOK)
        .where('books.id', '>', afterId)
        .where((eb) => {
          const lent = eb
            .selectFrom('loans')
            .select('loans.id')
            .whereRef('book_id', '=', 'books.id');
          const lendable = eb
            .selectFrom('copies')
            .select('copies.id')
            .whereRef('book_id', '=', 'books.id')
            .where('state', 'in', ['available', 'held']);
          return eb.and([eb.not(eb.exists(lent)), eb.exists(lendable)]);
        })
        .orderBy('books.id')
        .limit(limit)
        .execute();
      return rows.map(toBook);
    },
  };
}

type BookRow = Omit<ReportedBook, 'authors'> & { authors: string; credits: string | null };

function toBook({ authors, credits, ...row }: BookRow): ReportedBook {
  return { ...row, authors: toMainAuthors({ authors, credits }) };
}

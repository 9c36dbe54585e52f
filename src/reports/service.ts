import { hasRole, requireRole, type Actor } from '../access.js';
import { bookPath } from '../books/paths.js';
import { barChart, type BarChart } from '../charts/bar-chart.js';
import { createPeriods, type Period } from '../charts/periods.js';
import { seriesOf, type Series } from '../charts/series.js';
import type { Clock } from '../clock.js';
import type { Database } from '../db/database.js';
import type { Settings } from '../settings.js';
import type { Translator } from '../web/messages.js';
import { withQuery } from '../web/site.js';
import { createReportStore, type BorrowedBook, type ReportedBook } from './store.js';

export type { ReportedBook };

/** The last 30 days, or the last 12 months. */
export type Per = 'day' | 'month';

const PERIODS: Record<Per, number> = { day: 30, month: 12 };
const ON_HOME_PAGE = 5;
const MOST_RANKED = 100_000;
const AT_ONCE = 1000;

/** What the partial `reports/_overview` shows. */
export interface Overview {
  per: Per;
  chart: BarChart;
  most: (BorrowedBook & { path: string })[];
  never: (ReportedBook & { path: string })[];
  hasMoreNever: boolean;
}

export interface Reports {
  loans(actor: Actor, per: Per): Promise<Series>;
  mostBorrowed(actor: Actor, per: Per): Promise<BorrowedBook[]>;
  neverBorrowed(actor: Actor): AsyncIterable<ReportedBook>;
  /** With the first `length` books of each list. */
  overview(actor: Actor, t: Translator, per: Per, length: number): Promise<Overview>;
  /** For `views/reports/_home.eta`. Members get none, nor does a library that has never lent. */
  aboutLending(this: void, actor: Actor, t: Translator): Promise<Overview | undefined>;
}

interface Needs {
  db: Database;
  clock: Clock;
  settings: Pick<Settings, 'TIME_ZONE'>;
}

export function createReports({ db, clock, settings }: Needs): Reports {
  const store = createReportStore(db);
  const calendar = createPeriods(settings.TIME_ZONE);
  const periodsOf = (per: Per): Period[] => calendar.upTo(per, PERIODS[per], clock.now());

  async function loans(actor: Actor, per: Per): Promise<Series> {
    requireRole(actor, 'librarian');
    const periods = periodsOf(per);
    const days = await store.loansPerDay(beginningOf(periods));
    const counts = periods.map(({ name }) =>
      days.filter(({ day }) => day.startsWith(name)).reduce((sum, day) => sum + day.loans, 0),
    );
    return seriesOf(per, periods, counts);
  }

  async function overview(
    actor: Actor,
    t: Translator,
    per: Per,
    length: number,
  ): Promise<Overview> {
    const series = await loans(actor, per);
    const most = await store.mostBorrowed(beginningOf(series.points), length);
    const never = await store.neverBorrowed(0, length + 1);
    const csvPath = withQuery('/reports/loans.csv', { per });
    return {
      per,
      chart: barChart(t, series, { scope: 'reports.loans', csvPath }),
      most: most.map(withPath),
      never: never.slice(0, length).map(withPath),
      hasMoreNever: never.length > length,
    };
  }

  async function* everyNeverBorrowed(): AsyncGenerator<ReportedBook> {
    let books: ReportedBook[] = [];
    do {
      books = await store.neverBorrowed(books.at(-1)?.id ?? 0, AT_ONCE);
      yield* books;
    } while (books.length === AT_ONCE);
  }

  return {
    loans,
    overview,

    async mostBorrowed(actor, per) {
      requireRole(actor, 'librarian');
      return store.mostBorrowed(beginningOf(periodsOf(per)), MOST_RANKED);
    },

    neverBorrowed(actor) {
      requireRole(actor, 'librarian');
      return everyNeverBorrowed();
    },

    async aboutLending(actor, t) {
      if (!hasRole(actor, 'librarian') || !(await store.hasLoans())) return undefined;
      return overview(actor, t, 'day', ON_HOME_PAGE);
    },
  };
}

/** A month's name, "2026-03", sorts just before its first day. */
const beginningOf = (periods: Period[]): string => periods[0]?.name ?? '';

function withPath<T extends ReportedBook>(book: T): T & { path: string } {
  return { ...book, path: bookPath(book) };
}

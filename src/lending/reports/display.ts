import { paths } from '../../base/paths/index.js';
import type { Translator } from '../../platform/messages/translator.js';
import { barChart, type BarChart } from '../../web/charts/bar-chart.js';
import type { ReportedBook, ReportSummary } from './service.js';

/** What the partial `_summary` shows. */
export type SummaryDisplay = ReportSummary & { chart: BarChart };

export function summaryDisplay(summary: ReportSummary, t: Translator): SummaryDisplay {
  const { per, loans, most, never } = summary;
  const csvPath = paths.loansCsv({ per });
  const chart = barChart(t, loans, { scope: 'reports.loans', csvPath });
  return { ...summary, chart, most: most.map(withPath), never: never.map(withPath) };
}

function withPath<T extends ReportedBook>(book: T): T & { path: string } {
  return { ...book, path: paths.book(book) };
}

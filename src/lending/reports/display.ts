import { paths } from '../../base/paths/index.js';
import type { Translator } from '../../platform/messages/translator.js';
import { barChart, type BarChart } from '../../web/charts/bar-chart.js';
import type { ReportSummary } from './service.js';

/** What the partial `_summary` shows. */
export type SummaryDisplay = ReportSummary & { chart: BarChart };

export function summaryDisplay(summary: ReportSummary, t: Translator): SummaryDisplay {
  const csvPath = paths.loansCsv({ per: summary.per });
  return { ...summary, chart: barChart(t, summary.loans, { scope: 'reports.loans', csvPath }) };
}

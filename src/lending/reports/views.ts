import type { SummaryDisplay } from './display.js';

/** `lending/reports/show` */
export interface ReportsView {
  reports: SummaryDisplay;
}

/** `lending/reports/_home`, which the home page includes */
export interface HomeReportsView {
  reports: SummaryDisplay | undefined;
}

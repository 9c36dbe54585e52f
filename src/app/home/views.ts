import type { ListEntry } from '../../catalogue/books/list/service.js';
import type { Overview } from '../../lending/overview/service.js';
import type { SummaryDisplay } from '../../lending/reports/display.js';

/** `app/home/show` */
export interface HomeView {
  count: number;
  newest: ListEntry[];
  lending: Awaited<ReturnType<Overview['aboutToday']>>;
  reports: SummaryDisplay | undefined;
}

import type { ListEntry } from '../../catalogue/books/list/service.js';
import type { HomeLendingView } from '../../lending/overview/views.js';
import type { HomeReportsView } from '../../lending/reports/views.js';

/** `app/home/show` */
export interface HomeView extends HomeLendingView, HomeReportsView {
  newest: ListEntry[];
}

import type { ListEntry } from '../../catalogue/books/list/service.js';
import type { HomeLendingView } from '../../lending/overview/views.js';
import type { HomeReportsView } from '../../lending/reports/views.js';
import type { User } from '../../people/users/user.js';

/** `app/home/show` */
export interface HomeView extends HomeLendingView, HomeReportsView {
  newest: ListEntry[];
  /** For staff, if anyone has registered and waits for approval. */
  applicants: { count: number; first: User[] } | undefined;
}

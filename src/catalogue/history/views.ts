import type { Form } from '../../web/forms.js';
import type { Pager } from '../../web/paging.js';
import type { Deletion } from './change.js';
import type { BookHistory } from './service.js';

/** `catalogue/history/book` */
export interface BookHistoryView extends BookHistory {
  form: Form;
  pager: Pager;
  isRecorded: boolean;
}

/** `catalogue/history/deleted` */
export interface DeletedBooksView {
  q: string;
  deletions: Deletion[];
  pager: Pager;
  isRecorded: boolean;
}

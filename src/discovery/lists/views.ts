import type { ListEntry } from '../../catalogue/books/list/service.js';
import type { EditForm } from '../../web/edit-form.js';
import type { Form } from '../../web/forms.js';
import type { ListPreview } from './contents.js';
import type { List } from './list.js';

/** `discovery/lists/index` */
export interface ListsView {
  lists: ListPreview[];
}

/** `discovery/lists/show` */
export interface ListView {
  list: List;
  books: ListEntry[];
  /** On paper, rows with call numbers take the place of covers. */
  isPrintable: boolean;
  formats: readonly string[];
}

/** `discovery/lists/own` */
export interface OwnListView {
  books: ListEntry[];
}

/** `discovery/lists/new` */
export interface NewListView {
  form: Form;
}

/** `discovery/lists/edit` */
export interface EditListView {
  list: List;
  books: ListEntry[];
  form: EditForm;
}

/** `discovery/lists/add` */
export interface AddToListView {
  books: ListEntry[];
  lists: List[];
  form: Form;
  back: string;
}

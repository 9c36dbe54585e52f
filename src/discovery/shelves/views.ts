import type { ListEntry } from '../../catalogue/books/list/service.js';
import type { Form } from '../../web/forms.js';
import type { Shelf } from '../choices.js';

/** What the partial `discovery/shelves/_shelf` shows. */
export interface ShelfDisplay {
  key: string;
  kind: Shelf['kind'];
  title: string;
  note: string | null;
  isDraft: boolean;
  entries: ListEntry[];
  /** Where there are more. */
  path: string | undefined;
}

/** `discovery/shelves/edit` */
export interface ShelvesView {
  shelves: ShelfDisplay[];
  isArranged: boolean;
  /** What could be added, besides a subject. */
  options: { value: string | number; text: string }[];
  tags: string[];
  form: Form;
}

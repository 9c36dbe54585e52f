import type { Message } from '../../base/errors.js';
import type { FormRows } from '../../web/form-rows.js';
import type { Form } from '../../web/forms.js';
import type { Difference } from '../../web/stale-edit.js';
import type { Place } from '../places/place.js';
import type { Book, BookWithCopies } from './book.js';

/** What came of looking an ISBN up. */
export type LookUpOutcome =
  | { kind: 'found'; isCoverLost: boolean }
  | { kind: 'known'; books: BookWithCopies[] }
  | { kind: 'missed'; reasons: Message[] };

/** `catalogue/books/new` */
export interface NewBookView {
  form: Form;
  rows: FormRows;
  places: Place[];
  outcome: LookUpOutcome | undefined;
}

/** `catalogue/books/edit` */
export interface EditBookView {
  book: Book;
  form: Form;
  rows: FormRows;
  /** Set if someone else saved first. */
  differences: Difference[] | undefined;
}

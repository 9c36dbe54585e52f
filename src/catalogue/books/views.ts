import type { Message, MessageValues } from '../../base/errors.js';
import type { EditForm } from '../../web/edit-form.js';
import type { FormRows } from '../../web/form-rows.js';
import type { Form } from '../../web/forms.js';
import type { Place } from '../places/place.js';
import type { Book, BookWithCopies } from './book.js';

/** What came of looking an ISBN up, or of saving a book that the catalogue seems to have. */
export type LookUpOutcome =
  | { kind: 'found'; isCoverLost: boolean }
  | { kind: 'known'; books: BookWithCopies[] }
  | { kind: 'twins'; books: BookWithCopies[] }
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
  form: EditForm;
  rows: FormRows;
  /** What this person did with the cover, if a conflict concerns it. */
  coverConflict: Message | undefined;
  /** The values of `history.undeleted`, if the book was brought back but not yet saved. */
  broughtBack: MessageValues | undefined;
}

/** `catalogue/books/gone` */
export interface GoneBookView {
  id: number;
  form: EditForm;
  rows: FormRows;
  canBringBack: boolean;
}

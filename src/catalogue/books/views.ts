import type { Message, MessageValues } from '../../base/errors.js';
import type { EditForm } from '../../web/edit-form.js';
import type { FormRows } from '../../web/form-rows.js';
import type { Form } from '../../web/forms.js';
import type { IssueGuess } from '../issues/issue.js';
import type { Place } from '../places/place.js';
import type { Book, BookWithCopies } from './book.js';

/** How the form came to be filled: by a look-up, from the last issue, or by saving a twin. */
export type LookUpOutcome =
  | { kind: 'found'; isCoverLost: boolean }
  | { kind: 'known'; books: BookWithCopies[] }
  | { kind: 'twins'; books: BookWithCopies[] }
  | { kind: 'nextIssue'; guesses: IssueGuess[] }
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

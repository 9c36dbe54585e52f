import type { Book } from '../../catalogue/books/book.js';
import type { Form } from '../../web/forms.js';

/** `lending/holds/reserve` */
export interface ReserveView {
  form: Form;
  book: Book;
}

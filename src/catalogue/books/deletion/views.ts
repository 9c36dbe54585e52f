import type { Form } from '../../../web/forms.js';
import type { Copy } from '../../copies/copy.js';
import type { Book } from '../book.js';
import type { Plan } from './plan.js';

/** `catalogue/books/delete` */
export interface DeleteBookView {
  book: Book;
  plan: Plan;
  form: Form;
}

/** `catalogue/copies/delete` */
export interface DeleteCopyView extends DeleteBookView {
  copy: Copy;
}

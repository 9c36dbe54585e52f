import type { Form } from '../../web/forms.js';
import type { Book } from '../books/book.js';
import type { Plan } from '../books/deletion/plan.js';
import type { Copy } from '../copies/copy.js';
import type { Targets } from './targets.js';

/** `catalogue/copies/move` */
export interface MoveCopyView {
  book: Book;
  copy: Copy;
  plan: Plan;
  q: string;
  targets: Targets;
  form: Form;
}

import type { Form } from '../../../web/forms.js';
import type { Place } from '../../places/place.js';
import type { BookWithCopies } from '../book.js';

/** `catalogue/books/selection` */
export interface SelectionView {
  action: string;
  chosen: BookWithCopies[];
  copyCount: number;
  form: Form;
  back: string;
  places: Place[];
}

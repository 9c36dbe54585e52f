import type { Titled } from '../../base/paths/book-slug.js';
import type { EditForm } from '../../web/edit-form.js';
import type { Form } from '../../web/forms.js';
import type { Place } from '../places/place.js';
import type { Copy } from './copy.js';

/** `catalogue/copies/new` */
export interface NewCopyView {
  book: Titled;
  form: Form;
  places: Place[];
}

/** `catalogue/copies/edit` */
export interface EditCopyView extends NewCopyView {
  copy: Copy;
  form: EditForm;
  /** None while it is on loan or held. */
  states: { value: string; text: string }[];
}

import type { Query } from '../../../base/site.js';
import type { Form } from '../../../web/forms.js';
import type { Place } from '../../places/place.js';
import type { Book } from '../book.js';
import type { Plan } from '../deletion/plan.js';
import type { Preview } from './bulk-edit.js';
import type { Settable } from './settable.js';

/** `catalogue/books/selection` */
export interface SelectionView {
  action: string;
  plan: Plan;
  /** Of all that were found, how many were unticked. */
  leftOut: number;
  /** Set if only the copies at this place move. */
  fromPlaceId: number | null;
  from: Place | undefined;
  form: Form;
  back: string;
  places: Place[];
}

/** `catalogue/books/bulk-edit` */
export interface BulkEditView extends Pick<SelectionView, 'form' | 'leftOut' | 'back'> {
  books: Book[];
  /** Goes in the next page's address, so that Back can show it again. */
  state: Query;
  fields: Settable[];
  /** Set from the second page on. */
  chosen: Settable | undefined;
  /** Set on the third. */
  preview: (Preview & { value: string }) | undefined;
}

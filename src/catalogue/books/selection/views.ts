import type { Form } from '../../../web/forms.js';
import type { Place } from '../../places/place.js';
import type { Plan } from '../deletion/plan.js';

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

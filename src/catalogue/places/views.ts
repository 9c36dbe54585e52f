import type { EditForm } from '../../web/edit-form.js';
import type { Form } from '../../web/forms.js';
import type { Place } from './place.js';

/** `catalogue/places/list` */
export interface PlaceListView {
  places: (Place & { copies: number })[];
  form: Form;
}

/** `catalogue/places/edit` */
export interface EditPlaceView {
  place: Place;
  form: EditForm;
}

/** `catalogue/places/delete` */
export interface DeletePlaceView {
  place: Place;
  /** Of its copies. */
  count: number;
  others: Place[];
  form: Form;
}

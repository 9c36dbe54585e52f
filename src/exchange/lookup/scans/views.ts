import type { Place } from '../../../catalogue/places/place.js';
import type { Form } from '../../../web/forms.js';
import type { ScanLists } from './service.js';

/** `exchange/lookup/scan` */
export interface ScanView extends ScanLists {
  form: Form;
  places: Place[];
}

/** `exchange/lookup/_scans`, which the page's script fetches. */
export type ScanListView = ScanLists;

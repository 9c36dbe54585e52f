import type { Form } from '../../../web/forms.js';
import type { GapProgress } from './service.js';

/** `exchange/lookup/gaps-start` */
export interface StartGapsView {
  form: Form;
  count: number;
  withoutIsbn: number;
}

/** `exchange/lookup/gaps` */
export interface GapsView extends GapProgress {
  progress: number;
  text: string;
  troubled: { bookId: number; title: string; isWaiting: boolean; reasons: string }[];
}

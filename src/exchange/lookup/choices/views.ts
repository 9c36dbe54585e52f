import type { Form } from '../../../web/forms.js';

/** `exchange/lookup/services` */
export interface ServicesView {
  form: Form;
  services: { value: string; text: string }[];
}

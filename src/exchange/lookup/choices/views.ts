import type { EditForm } from '../../../web/edit-form.js';

/** `exchange/lookup/services` */
export interface ServicesView {
  form: EditForm;
  services: { value: string; text: string }[];
  catalogues: { value: string; text: string }[];
}

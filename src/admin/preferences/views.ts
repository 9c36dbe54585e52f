import type { Form } from '../../web/forms.js';

interface Option {
  value: string;
  text: string;
}

/** admin/preferences/edit */
export interface EditPreferencesView {
  form: Form;
  languages: Option[];
  registrations: Option[];
}

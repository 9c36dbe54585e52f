import type { EditForm } from '../../web/edit-form.js';

interface Option {
  value: string;
  text: string;
}

/** admin/preferences/edit */
export interface EditPreferencesView {
  form: EditForm;
  languages: Option[];
  alphabets: Option[];
  registrations: Option[];
}

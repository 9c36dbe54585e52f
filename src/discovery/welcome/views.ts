import type { EditForm } from '../../web/edit-form.js';

/** `discovery/welcome/edit` */
export interface WelcomeView {
  form: EditForm;
}

import type { Form } from '../../web/forms.js';

/** admin/setup/new */
export interface SetupView {
  form: Form;
}

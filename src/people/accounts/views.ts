import type { Role } from '../../base/access.js';
import type { EditForm } from '../../web/edit-form.js';
import type { Form } from '../../web/forms.js';
import type { UserFieldName } from '../users/user-fields.js';

/** people/accounts/own */
export interface OwnAccountView {
  facts: { name: UserFieldName; text: string }[];
  role: Role;
  form: EditForm;
}

/** people/accounts/register */
export interface RegisterView {
  form: Form;
}

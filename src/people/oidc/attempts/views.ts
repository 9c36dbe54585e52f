import type { Form } from '../../../web/forms.js';
import type { User } from '../../users/user.js';
import type { Attempt } from './service.js';

/** people/oidc/attempts */
export interface AttemptListView {
  attempts: Attempt[];
  days: number;
}

/** people/oidc/attempt */
export interface AttemptView {
  attempt: Attempt;
  withSameEmail: User[];
  form: Form;
}

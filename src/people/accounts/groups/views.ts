import type { Form } from '../../../web/forms.js';
import type { Group } from '../../users/user.js';

/** people/accounts/groups */
export interface GroupsView {
  groups: Group[];
}

/** people/accounts/year-end */
export interface YearEndView {
  groups: Group[];
  /** The choices of what happens to those who leave. */
  leavers: { value: string; text: string }[];
  form: Form;
}

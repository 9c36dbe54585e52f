import type { Form } from '../../../web/forms.js';
import type { Group } from '../../users/user.js';
import type { YearEndPlan } from './plan.js';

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

/** people/accounts/year-end-plan */
export interface YearEndPlanView {
  plan: YearEndPlan;
  /** For how long it can be undone. */
  days: number;
  /** The names of the form's values that are sent on. */
  hidden: string[];
  form: Form;
}

/** people/accounts/year-ended */
export interface YearEndedView {
  plan: YearEndPlan;
  changeId: number | undefined;
}

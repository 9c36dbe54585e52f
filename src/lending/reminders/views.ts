import type { Form } from '../../web/forms.js';
import type { SlipChoice } from './schema.js';
import type { MailStatus, SlipGroup } from './service.js';

/** `lending/reminders/show` */
export interface RemindersView {
  form: Form;
  /** Slips are also for those who are sent mail. */
  everyone: boolean;
  mail: MailStatus;
  groups: SlipGroup[];
}

/** `lending/reminders/slips` */
export interface SlipsView {
  choice: SlipChoice;
  groups: SlipGroup[];
}

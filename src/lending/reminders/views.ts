import type { EditForm } from '../../web/edit-form.js';
import type { SlipChoice } from './schema.js';
import type { MailStatus, SlipGroup } from './service.js';

/** `lending/reminders/show` */
export interface RemindersView {
  form: EditForm;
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

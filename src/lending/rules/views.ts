import type { EditForm } from '../../web/edit-form.js';
import type { FormRows } from '../../web/form-rows.js';
import type { Section } from './table.js';

/** `lending/rules/edit` */
export interface EditRulesView {
  form: EditForm;
  sections: Record<Section, FormRows>;
  closedWeekdays: number[];
}

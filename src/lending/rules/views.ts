import type { FormRows } from '../../web/form-rows.js';
import type { Form } from '../../web/forms.js';
import type { Section } from './table.js';

/** `lending/rules/edit` */
export interface EditRulesView {
  form: Form;
  sections: Record<Section, FormRows>;
  closedWeekdays: number[];
}

import type { EditForm } from '../../web/edit-form.js';
import type { FormField } from '../../web/form-rows.js';
import type { Form } from '../../web/forms.js';
import type { OwnField } from './field.js';
import type { Impact } from './impact.js';

/** `catalogue/own-fields/new` */
export interface NewOwnFieldView {
  form: Form;
}

/** `catalogue/own-fields/edit` */
export interface EditOwnFieldView {
  ownField: OwnField;
  form: EditForm;
  /** Set if the change waits to be confirmed. Each listed value has an input for its replacement. */
  impact: (Impact & { inputs: FormField[] }) | undefined;
}

/** `catalogue/own-fields/delete` */
export interface DeleteOwnFieldView {
  ownField: OwnField;
  count: number;
  undoDays: number;
}

import type { OwnKind } from '../../base/kinds.js';
import type { EditForm } from '../../web/edit-form.js';
import type { Form } from '../../web/forms.js';

/** `catalogue/kinds/list` */
export interface KindListView {
  kinds: { key: string; count: number; isOwn: boolean }[];
  form: Form;
}

/** `catalogue/kinds/edit` */
export interface EditKindView {
  kind: OwnKind;
  form: EditForm;
}

/** `catalogue/kinds/delete` */
export interface DeleteKindView {
  kind: OwnKind;
  count: number;
  form: Form;
}

import type { Form } from '../../web/forms.js';
import type { NameKind } from '../search/fields.js';
import type { NameInUse } from './service.js';

/** `catalogue/renames/edit` */
export interface RenameView extends NameInUse {
  kind: NameKind;
  from: string;
  form: Form;
  /** The names beside it in its list, where a misspelt one's twin usually stands. */
  neighbours: string[];
  isMerge: boolean;
}

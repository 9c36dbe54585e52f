import type { Change } from '../../platform/undo/change.js';
import type { Form } from '../../web/forms.js';
import type { Pager } from '../../web/paging.js';

/** admin/changes/list */
export interface ChangesView {
  days: number;
  changes: (Omit<Change, 'summary' | 'remarks'> & { summary: string; remarks: string[] })[];
  pager: Pager;
  form: Form;
}

import type { ExtraField } from './store.js';

/** catalogue/extra-fields/list */
export interface ExtraFieldsView {
  fields: ExtraField[];
}

import type { OwnField } from '../own-fields/field.js';
import type { ExtraField } from './store.js';

/** catalogue/extra-fields/list */
export interface ExtraFieldsView {
  ownFields: OwnField[];
  /** `into` is the own field that has its name. */
  fields: (ExtraField & { into: OwnField | undefined; canPromote: boolean })[];
  /** A job is still rewriting the books' values. */
  isBusy: boolean;
}

import type { Place } from '../../catalogue/places/place.js';
import type { Group } from '../../people/users/user.js';
import type { Form } from '../../web/forms.js';
import type { PrintBatch } from './batch.js';
import type { LabelKind, SheetDescription } from './sheets.js';

/** `lending/labels/labels` */
export interface LabelFormView {
  form: Form;
  kind: Exclude<LabelKind, 'card'>;
  /** How many copies were chosen on another page, if any were. */
  chosenCount: number | undefined;
  places: Place[];
  sheets: SheetDescription[];
}

/** `lending/labels/cards` */
export interface CardFormView {
  form: Form;
  /** The people who were chosen on another page: how many, and the first one's name. */
  chosen: { count: number; name: string } | undefined;
  groups: Group[];
  sheets: SheetDescription[];
}

/** `lending/labels/sheets` */
export interface SheetsView {
  kind: LabelKind;
  batch: PrintBatch;
  outlines: boolean;
  sheet: SheetDescription;
  // These are paths.
  measures: string;
  back: string;
  previous: string | undefined;
  next: string | undefined;
}

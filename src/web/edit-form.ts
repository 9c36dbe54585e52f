import type { Translator } from '../platform/messages/translator.js';
import type { Lists } from './edit-marks.js';
import type { FailedForm, Form, FormValues } from './forms.js';

/** How a record stands on its edit form. */
export interface EditOptions<Saved> {
  valuesOf: (saved: Saved) => FormValues;
  /** A browser sends nothing for one that is not ticked. */
  checkboxes?: string[];
  lists?: Lists;
  /** A field that is not sent keeps its value. These reach the schema as missing instead. */
  asSent?: string[];
  /** The words for a value that is a code, as a select's is. */
  words?: Record<string, (value: string, t: Translator) => string>;
}

interface Difference {
  field: string;
  saved: string;
  yours: string;
}

/** What the partials `_edit-head` and `_both-versions` show. */
export interface EditForm extends Form {
  /** Set if someone saved first. The values are then this person's changes over the saved ones. */
  conflict: { changed: string[]; differences: Difference[] } | undefined;
}

export type SubmittedEdit<Saved, Result> =
  | (EditForm & { ok: true; isGone: false; result: Result })
  | (EditForm & FailedForm & { isGone: false; saved: Saved })
  | (EditForm & FailedForm & { isGone: true });

import { fold } from '../../../base/text/fold.js';
import type { CopyState } from '../../../catalogue/copies/copy.js';
import type { Field } from '../fields.js';

/**
 * What a heading says: a field; a bare `name`, which may be a book's or a person's; or something
 * `other` that has no field, such as a price or a remark.
 */
export type Meaning = Field | 'name' | 'other';

/** One language's headings and words for states, each a list with commas. */
export type Vocabulary = Partial<Record<Meaning | CopyState, string>>;

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(fold(words).split(/\s+/));
}

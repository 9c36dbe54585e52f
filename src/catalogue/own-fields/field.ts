import { firstCharacters } from '../../base/text/clean.js';
import { fold } from '../../base/text/fold.js';
import { BOOK_FIELDS, bookFields } from '../fields/book-fields.js';

export const OWN_TYPES = ['text', 'number', 'choice'] as const;

/** In characters, but for the counts of `fields` and `choices`. */
export const OWN_LIMITS = { name: 300, value: 1000, fields: 50, choices: 200 } as const;

export interface OwnFieldDetails {
  name: string;
  type: (typeof OWN_TYPES)[number];
  /** In order. Empty unless the type is `choice`. */
  choices: string[];
  isPublic: boolean;
  isOnSpine: boolean;
}

/** A field that the library has added to its books, such as a reading level. */
export interface OwnField extends OwnFieldDetails {
  id: number;
  version: number;
  isDeleted: boolean;
}

/** Before a field's id in the name of an input, and before its name in the heading of a column. */
export const OWN_PREFIX = 'field:';

export const inUse = (fields: OwnField[]): OwnField[] => fields.filter((one) => !one.isDeleted);

/** "Reading level" and "reading_level" are one name. */
export function ownNameKey(name: string): string {
  const folded = fold(name);
  return firstCharacters(folded.replace(/[\s_.:-]+/g, '') || folded, OWN_LIMITS.name);
}

export function fieldNamed(fields: OwnField[], name: string): OwnField | undefined {
  const exact = fields.find((field) => field.name === name);
  if (exact || fields.length === 0) return exact;
  const key = ownNameKey(name);
  return fields.find((field) => ownNameKey(field.name) === key);
}

const BUILT_IN = new Set(
  [
    ...bookFields.names.filter((name) => BOOK_FIELDS[name].control),
    ...['author', 'barcode', 'copies', 'place', 'state'],
  ].map(ownNameKey),
);

/** An own field with such a name would take that column from every import. */
export const isBuiltInName = (name: string): boolean => BUILT_IN.has(ownNameKey(name));

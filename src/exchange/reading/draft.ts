import type { Credit } from '../../catalogue/fields/credits.js';
import type { SourceId } from './entry.js';
import type { NameCell } from './name-cell.js';
import { LATER_FIELDS, type Field, type ListField } from './fields.js';

type SingleField = Exclude<Field, ListField>;

export type CopyDraft = Partial<
  Record<
    'barcode' | 'callNumber' | 'place' | 'state' | 'price' | 'borrower' | 'lent' | 'due',
    string
  >
>;

/** What a reader found of one book: sorted into fields, but still text as the file has it. */
export interface Draft extends Partial<Record<SingleField, string>> {
  /** Each is one name. */
  authors: string[];
  /** For those of `authors` of whom more is known. */
  credits?: Credit[];
  /** A row's cells of names, roles and filing forms, which `settleNames` makes `credits` of. */
  nameCells?: NameCell[];
  /** `tags` as 0.1.0 read them, if they have Arabic marks, at which it did not part them. */
  formerTags?: string[];
  /** `authors` as 0.1.0 read them, for the fingerprint. */
  formerAuthors?: string[];
  tags: string[];
  /** The first that can be trusted is taken. */
  isbn: string[];
  extra: Map<string, string>;
  /** The same under the names that 0.1.0 gave them, where any differs. */
  formerExtra?: Map<string, string>;
  /** Those of `extra` that fill a field. See `fill`. */
  promoted?: Map<string, string>;
  /** The one of `extra` that became the code, and counts only for the fingerprint. */
  coded?: string;
  /** Where `price` is from. Among `extra`, it leaves the fingerprint as it is with no currency. */
  priceColumn?: { name: string; isAmongExtra: boolean };
  /** Texts that did not fit their field, and are kept as extra fields in any case. */
  unread?: [name: string, text: string][];
  /** For the library's own fields. See `addOwn`. */
  own?: { field: string; text: string; extraName?: string }[];
  /** Where the file lists copies one by one. It overrules the fields that describe copies. */
  copyList?: CopyDraft[];
  scope: SourceId['scope'];
}

export function emptyDraft(scope: Draft['scope'] = 'file'): Draft {
  return { authors: [], tags: [], isbn: [], extra: new Map(), scope };
}

/** A second value under one name joins the first. */
export function addExtra(
  draft: Draft,
  name: string,
  value: string | undefined,
  formerName = name,
): void {
  if (!value) return;
  if (formerName !== name) draft.formerExtra ??= new Map(draft.extra);
  if (draft.formerExtra) join(draft.formerExtra, formerName, value);
  join(draft.extra, name, value);
}

function join(fields: Map<string, string>, name: string, value: string): void {
  const earlier = fields.get(name);
  if (earlier !== value) fields.set(name, earlier ? `${earlier}; ${value}` : value);
}

/**
 * Fills a field that is still empty from the column of this name. What 0.1.0 kept as an extra field
 * also passes through `extra`, so that the record keeps its fingerprint, and is known again.
 */
export function fill(draft: Draft, field: SingleField, name: string, text: string): void {
  if (draft[field] !== undefined) return;
  draft[field] = text;
  if (draft.scope === 'dustjacket' || !LATER_FIELDS.some((later) => later === field)) return;
  addExtra(draft, name, text);
  (draft.promoted ??= new Map()).set(name, text);
}

/**
 * Notes a text for the own field of this name. With a `column` it also passes through `extra`, so
 * that the record's fingerprint is the same before and after the library has that field.
 */
export function addOwn(draft: Draft, field: string, text: string, column?: string): void {
  if (!text) return;
  if (column !== undefined) addExtra(draft, column, text);
  (draft.own ??= []).push({ field, text, extraName: column });
}

/** Takes an extra field out, for a program that knows a better place for it. */
export function takeExtra(draft: Draft, name: string): string | undefined {
  const value = draft.extra.get(name);
  draft.extra.delete(name);
  return value;
}

/** Takes a text that is among the extra fields already as the record's code. */
export function fillCode(draft: Draft, name: string, text: string): void {
  draft.code = text;
  if (draft.extra.get(name) === text) draft.coded = name;
}

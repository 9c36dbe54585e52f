// A book's fields. Its type, row, rules, form, page, history, search, API, import and export follow
// from this table. CONTRIBUTING.md has the steps for adding one.
import { fieldTable, type Field, type ValuesOf } from '../../base/fields/table.js';
import {
  optionalLine,
  optionalNumber,
  optionalParagraphs,
  requiredLine,
} from '../../base/fields/types.js';
import { BOOK_LIMITS as LIMITS } from './limits.js';
import {
  credits,
  isbn,
  kind,
  language,
  namedTexts,
  names,
  productCode,
  textsById,
} from './types.js';

export interface BookField extends Field {
  /** A book's page lists it among the facts. */
  isFact?: true;
  /** Search finds its words, at the lowest weight. Fields with a weight are in `search/fields.ts`. */
  isSearched?: true;
  /** An import keeps two books of one title and author apart if they differ in it. */
  identifiesEdition?: true;
  /** The tag of the MARC 21 field that holds this text and nothing else, in subfield a. */
  marc?: string;
}

const FIELDS = {
  title: {
    column: 'title',
    type: requiredLine(LIMITS.title),
    control: { at: [1], attributes: { required: true } },
  },
  subtitle: {
    column: 'subtitle',
    type: optionalLine(LIMITS.title),
    control: { at: [2] },
    identifiesEdition: true,
  },
  /** Everyone who is credited, in order, as shown on a cover. */
  authors: {
    column: 'authors',
    type: names('\n'),
    control: { at: [3], type: 'textarea', attributes: { rows: 2 } },
  },
  /** The roles and filing forms of those of `authors` who have one. */
  credits: { column: 'credits', type: credits },
  publisher: {
    column: 'publisher',
    type: optionalLine(LIMITS.name),
    control: { at: [4, 1] },
    isFact: true,
    identifiesEdition: true,
  },
  /** Negative before the common era. */
  year: {
    column: 'year',
    type: optionalNumber(-9999, 9999),
    control: { at: [4, 2], width: 'short' },
    isFact: true,
    identifiesEdition: true,
  },
  edition: {
    column: 'edition',
    type: optionalLine(LIMITS.name),
    control: { at: [5, 2] },
    isFact: true,
    isSearched: true,
    identifiesEdition: true,
    marc: '250',
  },
  isbn: {
    column: 'isbn',
    type: isbn,
    control: { at: [5, 1], width: 'medium' },
    isFact: true,
    identifiesEdition: true,
  },
  language: {
    column: 'language',
    type: language,
    control: { at: [9, 1] },
    isFact: true,
  },
  pages: {
    column: 'pages',
    type: optionalNumber(1, 1_000_000),
    control: { at: [9, 3], width: 'short', attributes: { inputmode: 'numeric' } },
    isFact: true,
    identifiesEdition: true,
  },
  series: {
    column: 'series',
    type: optionalLine(LIMITS.name),
    control: { at: [6, 1] },
    identifiesEdition: true,
  },
  /** Text, since there are numbers such as "2.5" and "1-3". */
  seriesNumber: {
    column: 'series_number',
    type: optionalLine(LIMITS.seriesNumber),
    control: { at: [6, 2], width: 'short' },
    identifiesEdition: true,
  },
  tags: {
    column: 'tags',
    type: names(', '),
    control: { at: [7] },
  },
  description: {
    column: 'description',
    type: optionalParagraphs(LIMITS.description),
    control: { at: [8], type: 'textarea', attributes: { rows: 5 } },
  },
  callNumber: {
    column: 'call_number',
    type: optionalLine(LIMITS.name),
    control: { at: [9, 2] },
    isFact: true,
  },
  /** What it sorts by, where the title misleads: "Nineteen eighty-four". */
  filingTitle: { column: 'filing_title', type: optionalLine(LIMITS.title) },
  kind: { column: 'kind', type: kind },
  /** For what has no ISBN. */
  code: { column: 'code', type: productCode, isFact: true, identifiesEdition: true },
  /** Imported columns that fit no field, by name. */
  extra: { column: 'extra', type: namedTexts },
  /** Of the library's own fields, by their ids. The API and exports have them by name, as `fields`. */
  ownValues: { column: 'own_values', type: textsById },
} as const satisfies Record<string, BookField>;

/** What a librarian types, or a file says, about a book. */
export type BookDetails = ValuesOf<typeof FIELDS>;
export type BookFieldName = keyof BookDetails;

/** The fields whose value is text, or null. */
export type TextFieldName = {
  [Name in BookFieldName]: BookDetails[Name] extends string | null ? Name : never;
}[BookFieldName];

export const BOOK_FIELDS: Record<BookFieldName, BookField> = FIELDS;
export const bookFields = fieldTable(FIELDS);

/** The names of the fields that have this setting, in the table's order. */
export function fieldsWith<Name extends BookFieldName>(setting: keyof BookField): Name[] {
  return bookFields.names.filter((name) => setting in BOOK_FIELDS[name]) as Name[];
}

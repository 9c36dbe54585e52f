import { Invalid } from '../../base/errors.js';
import { PLAIN_KIND } from '../../base/kinds.js';
import { cleanLine } from '../../base/text/clean.js';
import { readIsbn } from '../../base/text/isbn.js';
import { FACET, FACET_KINDS, type FacetKind, FIELD, OWN_FACET } from './fields.js';
import { ownKey } from './own-key.js';
import { valueKey } from './value-key.js';
import { isUnspaced, splitSymbols, splitWords } from './words.js';

const MOST_CHARACTERS = 500;
const MOST_WORDS = 32;

export interface Filters {
  author?: string;
  tag?: string;
  language?: string;
  year?: number;
  yearFrom?: number;
  yearTo?: number;
  series?: string;
  kind?: string;
  /** True keeps the books with an available copy; false keeps all. */
  available?: boolean;
  placeId?: number;
  /** A value of an own field, by the field's name. */
  [own: `field:${string}`]: string | undefined;
  /** The same by id, once the service has checked who may see them. */
  fields?: Record<number, string>;
}

/** A term that a book must have in one of some fields: whole, or else as a prefix. */
export interface Clause {
  term: string;
  fields: string;
  isWhole: boolean;
}

export interface SearchQuery {
  /** Where a word with no label is sought: all that this person may see. */
  anyField: string;
  clauses: Clause[];
  /** Each term here is several words that must stand together. They are among `clauses` too. */
  phrases: Clause[];
  copies: Pick<Filters, 'available' | 'placeId' | 'yearFrom' | 'yearTo'> & { isPlainBook?: true };
  /** An ISBN in the text. It is among `clauses` too, for a book that has it in an extra field. */
  isbn?: string;
  /** If set, no other book matches. */
  within?: number[];
}

const LABELS = new Map([
  ['title', FIELD.title + FIELD.subtitle],
  ['author', FIELD.author],
  ['series', FIELD.series],
  ['tag', FIELD.tag],
  ['publisher', FIELD.publisher],
  ['call', FIELD.callNumber],
  ['year', FACET.year],
]);
const LABEL = `(?:(${[...LABELS.keys(), 'isbn'].join('|')}): ?)?`;
const PART = new RegExp(`${LABEL}(?:"([^"]*)"|"?([^\\s"]+))`, 'gi');
const QUOTE = /[“”„«»＂]/g;
const DOTTED_INITIALS = /^(?:\p{L}\.)+\p{L}\.?$/u;

/** Any text is a query: what is not a label or a pair of quotes is words. */
export function readQuery(typed: string, anyField: string, filters: Filters = {}): SearchQuery {
  if (typed.length > 2 * MOST_CHARACTERS || [...typed].length > MOST_CHARACTERS) {
    throw new Invalid('search.tooLong', { limit: MOST_CHARACTERS }, 'q');
  }
  const text = cleanLine(typed);
  const { available, placeId, yearFrom, yearTo } = filters;
  const copies = { available, placeId, yearFrom, yearTo };
  const query: SearchQuery = { anyField, clauses: [], phrases: [], copies };

  if (!addIsbn(query, text)) addWords(query, text);
  if (text && query.clauses.length === 0) {
    const term = splitSymbols(text)[0] ?? '=';
    query.clauses.push({ term, fields: query.anyField, isWhole: true });
  }
  for (const kind of FACET_KINDS) {
    const value = cleanLine(String(filters[kind] ?? ''));
    if (kind === 'kind' && value === PLAIN_KIND) query.copies.isPlainBook = true;
    else if (value) query.clauses.push(facetClause(kind, value));
  }
  for (const [id, value] of Object.entries(filters.fields ?? {})) {
    if (value) query.clauses.push({ term: ownKey(id, value), fields: OWN_FACET, isWhole: true });
  }
  return query;
}

/** The text's parts: each is a word or a phrase in quotes, with its label if it has one. */
export function splitParts(typed: string): { label: string; text: string; isQuoted: boolean }[] {
  return [...cleanLine(typed).replace(QUOTE, '"').matchAll(PART)].map(([text, label, quoted]) => ({
    label: label ? `${label.toLowerCase()}:` : '',
    text,
    isQuoted: quoted !== undefined,
  }));
}

function addWords(query: SearchQuery, text: string): void {
  let count = 0;
  for (const [, label = '', quoted, bare = ''] of text.replace(QUOTE, '"').matchAll(PART)) {
    const fields = LABELS.get(label.toLowerCase()) ?? query.anyField;
    const part = quoted ?? bare;
    if (fields === FACET.year) {
      query.clauses.push(facetClause('year', part));
      count++;
    } else if (!addIsbn(query, part)) {
      const words = splitWords(DOTTED_INITIALS.test(bare) ? bare.replaceAll('.', '') : part);
      const groups = quoted === undefined ? groupUnspaced(words) : [words];
      for (const group of groups) addGroup(query, group, fields, quoted !== undefined);
      count += groupUnspaced(words).length;
    }
  }
  if (count > MOST_WORDS) throw new Invalid('search.tooManyWords', { limit: MOST_WORDS }, 'q');
}

function addGroup(query: SearchQuery, words: string[], fields: string, isQuoted: boolean): void {
  for (const term of words) {
    query.clauses.push({ term, fields, isWhole: isQuoted || isUnspaced(term) });
  }
  if (words.length > 1) query.phrases.push({ term: words.join(' '), fields, isWhole: true });
}

/** Characters typed without a space between them must be found so. */
function groupUnspaced(words: string[]): string[][] {
  const groups: string[][] = [];
  for (const word of words) {
    const last = groups.at(-1);
    if (last && isUnspaced(word) && isUnspaced(last[0] ?? '')) last.push(word);
    else groups.push([word]);
  }
  return groups;
}

function addIsbn(query: SearchQuery, text: string): boolean {
  const reading = text.length >= 10 && readIsbn(text);
  if (!reading || !reading.ok) return false;
  query.isbn = reading.isbn;
  query.clauses.push({ term: reading.isbn, fields: query.anyField, isWhole: true });
  return true;
}

function facetClause(kind: FacetKind, value: string): Clause {
  return { term: valueKey(kind, value), fields: FACET[kind], isWhole: true };
}

export function asksForCopies({ copies }: SearchQuery): boolean {
  return (
    copies.available === true ||
    (copies.placeId ?? copies.yearFrom ?? copies.yearTo ?? copies.isPlainBook) !== undefined
  );
}

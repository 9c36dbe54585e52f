import { PLAIN_KIND } from '../../base/kinds.js';
import { memoize } from '../../base/memoize.js';
import { respell, type Alphabet } from '../../base/text/alphabets.js';
import { splitExtra } from '../extra-fields/visibility.js';
import { fieldsWith, type BookDetails, type TextFieldName } from '../fields/book-fields.js';
import { creditOf, filingOf } from '../fields/credits.js';
import type { OwnField } from '../own-fields/field.js';
import { ownKey } from './own-key.js';
import { searchableExtras } from './searchable-extras.js';
import {
  FACET,
  type FacetKind,
  FIELD,
  LONGEST_VALUE,
  type NameKind,
  OWN_FACET,
  REFILED,
} from './fields.js';
import { keyFrom, mainLanguage, refiledKey, usualFiling, valueKey } from './value-key.js';
import { otherSpellings, separateInitials, wordsOrSymbols } from './words.js';

const SEARCHED = fieldsWith<TextFieldName>('isSearched');
const SEVERAL_NUMBERS = /\d ?[-–] ?\d/;

/** The terms of one value of a book, such as its title or one author. */
export interface FieldTerms {
  field: string;
  /** The number of words, up to `LONGEST_VALUE`. */
  length: number;
  terms: string[];
  /** Its line in the book's entry. */
  text: string;
  /** For a facet, the value as people see it. */
  shown?: string;
}

/** Gives a function that splits a book into terms. It caches values that recur, such as authors. */
export function createAnalyzer(
  publicNames: ReadonlySet<string>,
  alphabet: Alphabet,
  ownFields: OwnField[] = [],
): (book: BookDetails) => FieldTerms[] {
  const cached = <T>(compute: (value: string) => T) => memoize(compute, Infinity);
  const author = cached((name) => named('author', name));
  const tag = cached((name) => named('tag', name));
  const series = cached((name) => named('series', name));
  const publisher = cached((name) => wordTerms(FIELD.publisher, name));
  const publicExtra = cached((text) => wordTerms(FIELD.publicExtra, text));
  const staffExtra = cached((text) => wordTerms(FIELD.staffExtra, text));
  const language = cached((code) => facetTerms('language', mainLanguage(code)));
  const year = cached((digits) => facetTerms('year', digits));
  const own = ownFields.map((field) => ({
    id: field.id,
    of: cached((text) => ownTerms(field, text)),
  }));

  return (book) => {
    const analyzed = [titleTerms(book)];
    if (book.subtitle) analyzed.push(wordTerms(FIELD.subtitle, book.subtitle));
    for (const name of book.authors) addNamed(analyzed, author(name));
    addRefiled(analyzed, book, alphabet);
    for (const name of book.tags) addNamed(analyzed, tag(name));
    if (book.series) addNamed(analyzed, series(book.series));
    if (book.publisher) analyzed.push(publisher(book.publisher));
    if (book.callNumber) analyzed.push(wordTerms(FIELD.callNumber, book.callNumber));
    if (book.kind !== PLAIN_KIND) analyzed.push(facetTerms('kind', book.kind));
    if (book.language) analyzed.push(language(book.language));
    if (book.year !== null) analyzed.push(year(String(book.year)));
    for (const name of SEARCHED) if (book[name]) analyzed.push(wordTerms(FIELD.other, book[name]));
    const { forAll, forStaff } = splitExtra(book.extra, publicNames);
    for (const text of searchableExtras(forAll)) analyzed.push(publicExtra(text));
    for (const text of searchableExtras(forStaff)) analyzed.push(staffExtra(text));
    for (const { id, of } of own) if (book.ownValues[id]) analyzed.push(...of(book.ownValues[id]));
    return analyzed;
  };
}

/** A box set's title is often the series' bare name, which must not put it before the novels. */
function titleTerms({ title, seriesNumber }: BookDetails): FieldTerms {
  const isSet = seriesNumber !== null && SEVERAL_NUMBERS.test(seriesNumber);
  return wordTerms(FIELD.title, title, isSet ? LONGEST_VALUE : undefined);
}

function named(
  kind: 'author' | 'tag' | 'series',
  name: string,
): [words: FieldTerms, facet: FieldTerms] {
  return [wordTerms(FIELD[kind], name), facetTerms(kind, name)];
}

/** Its words are indexed as an extra field's are, for the same audience. */
function ownTerms({ id, isPublic }: OwnField, text: string): FieldTerms[] {
  const words = wordTerms(isPublic ? FIELD.publicExtra : FIELD.staffExtra, text);
  return [words, valueTerms(OWN_FACET, ownKey(id, text), text)];
}

/** Two spellings of one name count as one book. */
function addNamed(analyzed: FieldTerms[], [words, facet]: [FieldTerms, FieldTerms]): void {
  analyzed.push(words);
  const isNew = analyzed.every((other) => other.field !== facet.field || other.text !== facet.text);
  if (isNew) analyzed.push(facet);
}

function addRefiled(analyzed: FieldTerms[], book: BookDetails, alphabet: Alphabet): void {
  if (alphabet === 'plain' && book.credits.length === 0) return;
  function add(kind: NameKind, name: string, filing = usualFiling(kind, name)): void {
    const [usual, filed] = [valueKey(kind, name), respell(filing, alphabet)];
    const mark = valueTerms(REFILED[kind].from, usual, name);
    if (keyFrom(filed) === usual || analyzed.some(({ text }) => text === mark.text)) return;
    analyzed.push(mark, valueTerms(REFILED[kind].to, refiledKey(usual, filed), name));
  }
  for (const name of book.authors) add('author', name, filingOf(creditOf(book, name)));
  for (const name of book.tags) add('tag', name);
  if (book.series) add('series', book.series);
}

export function wordTerms(field: string, value: string, length?: number): FieldTerms {
  const words = wordsOrSymbols(value);
  const spellings = otherSpellings(value, words);
  if (field === FIELD.author) spellings.push(...separateInitials(value));
  return toFieldTerms(field, length ?? Math.min(words.length, LONGEST_VALUE), words, spellings);
}

function facetTerms(kind: FacetKind, value: string): FieldTerms {
  return valueTerms(FACET[kind], valueKey(kind, value), value);
}

function valueTerms(field: string, key: string, value: string): FieldTerms {
  return { field, length: 1, terms: [key], text: `${field}1 ${key} `, shown: value };
}

// "t2 enders game \t ender ": the field, the length in hex, the words, and other spellings.
// Each term has a space on both sides, and the tab keeps a phrase from running into the spellings.
function toFieldTerms(
  field: string,
  length: number,
  words: string[],
  spellings: string[],
): FieldTerms {
  const text = `${field}${length.toString(16)} ${words.join(' ')} `;
  if (spellings.length === 0) return { field, length, terms: words, text };
  const terms = words.concat(spellings);
  return { field, length, terms, text: `${text}\t ${spellings.join(' \t ')} ` };
}

import { remembered } from '../../base/text/remembered.js';
import { fieldsWith, type BookDetails, type TextFieldName } from '../fields/book-fields.js';
import { searchableExtras } from './extra-fields.js';
import { FACET, type FacetKind, FIELD, LONGEST_VALUE } from './fields.js';
import { mainLanguage, valueKey } from './value-key.js';
import { otherSpellings, separateInitials, splitSymbols, splitWords } from './words.js';

const SEARCHED = fieldsWith<TextFieldName>('isSearched');
const SEVERAL_NUMBERS = /\d ?[-–] ?\d/;

/** One value of a book, such as its title or one author, as the index sees it. */
export interface Line {
  field: string;
  /** The number of words, up to `LONGEST_VALUE`. */
  length: number;
  terms: string[];
  /** Its part of the book's entry. */
  text: string;
  /** For a facet's line, the value as people see it. */
  shown?: string;
}

/** Gives a function from a book to its lines, which works out each recurring value only once. */
export function createLineReader(): (book: BookDetails) => Line[] {
  const once = <T>(compute: (value: string) => T) => remembered(compute, Infinity);
  const author = once((name) => named('author', name));
  const tag = once((name) => named('tag', name));
  const series = once((name) => named('series', name));
  const publisher = once((name) => wordLine(FIELD.publisher, name));
  const extra = once((text) => wordLine(FIELD.extra, text));
  const language = once((code) => facetLine('language', mainLanguage(code)));
  const year = once((digits) => facetLine('year', digits));

  return (book) => {
    const lines = [titleLine(book)];
    if (book.subtitle) lines.push(wordLine(FIELD.subtitle, book.subtitle));
    for (const name of book.authors) addNamed(lines, author(name));
    for (const name of book.tags) addNamed(lines, tag(name));
    if (book.series) addNamed(lines, series(book.series));
    if (book.publisher) lines.push(publisher(book.publisher));
    if (book.callNumber) lines.push(wordLine(FIELD.callNumber, book.callNumber));
    if (book.language) lines.push(language(book.language));
    if (book.year !== null) lines.push(year(String(book.year)));
    for (const name of SEARCHED) if (book[name]) lines.push(extra(book[name]));
    for (const text of searchableExtras(book.extra)) lines.push(extra(text));
    return lines;
  };
}

/** A box set's title is often the series' bare name, which must not put it before the novels. */
function titleLine({ title, seriesNumber }: BookDetails): Line {
  const isSet = seriesNumber !== null && SEVERAL_NUMBERS.test(seriesNumber);
  return wordLine(FIELD.title, title, isSet ? LONGEST_VALUE : undefined);
}

function named(kind: 'author' | 'tag' | 'series', name: string): [words: Line, facet: Line] {
  return [wordLine(FIELD[kind], name), facetLine(kind, name)];
}

/** Two spellings of one name count as one book. */
function addNamed(lines: Line[], [words, facet]: [Line, Line]): void {
  lines.push(words);
  const isNew = lines.every((line) => line.field !== facet.field || line.text !== facet.text);
  if (isNew) lines.push(facet);
}

export function wordLine(field: string, value: string, length?: number): Line {
  let words = splitWords(value);
  if (words.length === 0) words = splitSymbols(value);
  const spellings = otherSpellings(value, words);
  if (field === FIELD.author) spellings.push(...separateInitials(value));
  return line(field, length ?? Math.min(words.length, LONGEST_VALUE), words, spellings);
}

function facetLine(kind: FacetKind, value: string): Line {
  const [field, key] = [FACET[kind], valueKey(kind, value)];
  return { field, length: 1, terms: [key], text: `${field}1 ${key} `, shown: value };
}

// "t2 enders game \t ender ": the field, the length in hex, the words, and other spellings.
// Each term has a space on both sides, and the tab keeps a phrase from running into the spellings.
function line(field: string, length: number, words: string[], spellings: string[]): Line {
  const text = `${field}${length.toString(16)} ${words.join(' ')} `;
  if (spellings.length === 0) return { field, length, terms: words, text };
  const terms = words.concat(spellings);
  return { field, length, terms, text: `${text}\t ${spellings.join(' \t ')} ` };
}

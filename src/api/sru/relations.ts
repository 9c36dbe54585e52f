// What each relation means for words, for identifiers and for years.
import { uninvertName } from '../../base/text/authors.js';
import { readIsbn } from '../../base/text/isbn.js';
import { readProductCode } from '../../base/text/product-code.js';
import type { Condition, WordField } from '../../catalogue/search/conditions.js';
import { Diagnostic } from './diagnostics.js';
import { textOf, unmasked, type Word } from './terms.js';

// prettier-ignore
export const RELATIONS = [
  '=', '==', 'adj', 'all', 'any', '<', '<=', '>', '>=', '<>', 'within',
] as const;

/** Those that an index supports. */
export type Relations = Partial<Record<(typeof RELATIONS)[number], (words: Word[]) => Condition>>;

const [FIRST_YEAR, LAST_YEAR] = [-9999, 9999];
const anyOf = (parts: Condition[]): Condition => ({ is: 'or', parts });

function wordByWord(one: (words: Word[]) => Condition): Relations {
  function partsOf(words: Word[]): Condition[] {
    // A lone "&" or dash is punctuation, unless there is nothing else.
    const spelt = words.filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
    return (spelt.length > 0 ? spelt : words).map((word) => one([word]));
  }
  return {
    all: (words) => ({ is: 'and', parts: partsOf(words) }),
    any: (words) => anyOf(partsOf(words)),
  };
}

/** The books with that ISBN, EAN, UPC or ISSN, if the text is one. */
export function identified(typed: string): Condition | undefined {
  const text = typed.replace(/^urn:/i, '');
  const isbn = readIsbn(text);
  if (isbn.ok) return { is: 'isbn', value: isbn.isbn };
  const code = readProductCode(text);
  return code.ok ? { is: 'code', value: code.code } : undefined;
}

function phrase(field: WordField, words: Word[]): Condition {
  const text = textOf(words);
  if (words.slice(0, -1).some((word) => word.isPrefix)) throw new Diagnostic('maskInPhrase', text);
  const isPrefix = words.some((word) => word.isPrefix);
  const asTyped: Condition = { is: 'phrase', field, text, isPrefix };
  if (isPrefix) return asTyped;
  // Names are stored as on a cover, and catalogues ask for "Austen, Jane".
  const isInverted = field === 'author' && text.includes(',');
  if (isInverted) return anyOf([asTyped, { ...asTyped, text: uninvertName(text) }]);
  const coded = field === 'any' && identified(text);
  return coded ? anyOf([asTyped, coded]) : asTyped;
}

export function forWords(field: WordField): Relations {
  const adjacent = (words: Word[]) => phrase(field, words);
  const relations = { '=': adjacent, adj: adjacent, ...wordByWord(adjacent) };
  if (field === 'any') return relations;
  const whole = (text: string): Condition =>
    field === 'title' || field === 'publisher'
      ? { is: 'value', field, text }
      : { is: 'filtered', filters: { [field]: text } };
  return { ...relations, '==': (words) => whole(unmasked(words)) };
}

/** `read` gives nothing for a text that is no such value. */
export function forValues(read: (text: string) => Condition | undefined): Relations {
  function equal(words: Word[]): Condition {
    const condition = read(unmasked(words));
    if (!condition) throw new Diagnostic('termFormat', textOf(words));
    return condition;
  }
  return { '=': equal, '==': equal, adj: equal, ...wordByWord(equal) };
}

function readYear(text: string): number {
  if (!/^-?\d{1,4}$/.test(text)) throw new Diagnostic('termFormat', text);
  return Number(text);
}

const yearOf = (words: Word[]): number => readYear(unmasked(words));

const years = (from: number, to: number): Condition => ({ is: 'years', from, to });
const before = (words: Word[]): Condition => years(FIRST_YEAR, yearOf(words) - 1);
const after = (words: Word[]): Condition => years(yearOf(words) + 1, LAST_YEAR);

export const FOR_YEARS: Relations = {
  ...forValues((text) => years(readYear(text), readYear(text))),
  '<': before,
  '>': after,
  '<=': (words) => years(FIRST_YEAR, yearOf(words)),
  '>=': (words) => years(yearOf(words), LAST_YEAR),
  '<>': (words) => anyOf([before(words), after(words)]),
  within(words) {
    if (words.length !== 2) throw new Diagnostic('termFormat', textOf(words));
    return years(yearOf(words.slice(0, 1)), yearOf(words.slice(1)));
  },
};

import { asciiDigits } from '../../../base/text/digits.js';
import { DESCRIPTION, FACET } from '../fields.js';
import { isFiller } from '../fillers.js';
import { readQuery, splitParts } from '../query.js';
import { splitWords } from '../words.js';
import { formsOf } from './forms.js';

/** A word that may be forgiven. */
export interface Word {
  term: string;
  /** As it was typed, where that can be told. */
  typed: string;
  /** Such as "author:", or empty. A word with a label is never left out. */
  label: string;
  fields: string;
  forms: string[];
  /** A book need not have a filler or a number, unless the text has nothing else. */
  isTelling: boolean;
  /** As a year, or a place in a series. */
  number: number | undefined;
}

export interface Typed {
  words: Word[];
  /** Phrases in quotes and `year:`, which hold as they are. */
  strict: string;
}

/** A longer text is not forgiven. The rough ranking has a bit for each word. */
const MOST_WORDS = 30;

export function readTyped(text: string, anyField: string): Typed {
  const words: Word[] = [];
  const strict = [];
  for (const { label, text: part, isQuoted } of splitParts(text)) {
    const { clauses } = readQuery(part, anyField);
    if (isQuoted || clauses[0]?.fields === FACET.year) strict.push(part);
    else if (splitWords(part).length > 0) {
      for (const { term, fields } of clauses) {
        const typed = clauses.length === 1 ? part.slice(label.length).trim() : term;
        words.push(toWord(term, typed, label, label ? fields : fields + DESCRIPTION));
      }
    }
  }
  const sought = words.length > MOST_WORDS ? [] : words;
  const numbers = sought.filter(({ number }) => number !== undefined);
  if (!sought.some(({ isTelling }) => isTelling)) {
    for (const word of numbers.length > 0 ? numbers : sought) word.isTelling = true;
  }
  return { words: sought, strict: strict.join(' ') };
}

function toWord(term: string, typed: string, label: string, fields: string): Word {
  const forms = formsOf(term);
  const digits = [asciiDigits(term), ...forms].find((form) => /^\d{1,4}$/.test(form));
  const isTelling = label !== '' || !(isFiller(term) || /^\p{Nd}{1,4}$/u.test(term));
  const number = digits && !label ? Number(digits) : undefined;
  return { term, typed, label, fields, forms, isTelling, number };
}

import { FACET } from '../fields.js';
import { isUnspaced, splitWords } from '../words.js';
import { SERIES_NUMBER } from './likeness.js';
import type { Scored } from './scoring.js';
import type { Typed } from './typed.js';

/** What the typed words were taken to mean. */
export interface Meaning {
  /** A text that can be searched for. */
  text: string;
  leftOut: string[];
  year: number | null;
  seriesNumber: number | null;
}

const WRITTEN_WORD = /[\p{L}\p{M}\p{N}]+(?:['’][\p{L}\p{M}]+)*/gu;

/** The nearest book's words in place of the typed ones, with the accents of its `names`. */
export function meaningOf({ words, strict }: Typed, nearest: Scored, names: string): Meaning {
  const written = names.toLowerCase().match(WRITTEN_WORD) ?? [];
  const spell = (term: string) => written.find((word) => isWritten(term, word)) ?? term;
  const meant = nearest.pairs
    .filter(({ value }) => value.field !== FACET.year && value.field !== SERIES_NUMBER)
    .flatMap(({ word, value, at, terms }) =>
      value.terms.slice(at, at + terms).map((term) => (words[word]?.label ?? '') + spell(term)),
    );
  const numberIn = (field: string) => {
    const pair = nearest.pairs.find(({ value }) => value.field === field);
    return pair ? Number(pair.value.terms[0]) : null;
  };
  return {
    text: `${joined(meant)} ${strict}`.trim(),
    leftOut: nearest.leftOut.map(({ typed }) => typed),
    year: numberIn(FACET.year),
    seriesNumber: numberIn(SERIES_NUMBER),
  };
}

function joined(words: string[]): string {
  const isTight = (i: number) => isUnspaced(words[i] ?? '') && isUnspaced(words[i - 1] ?? '');
  return words.map((word, i) => (i === 0 || isTight(i) ? word : ` ${word}`)).join('');
}

function isWritten(term: string, word: string): boolean {
  return /^\w+$/.test(word) ? word === term : splitWords(word).join() === term;
}

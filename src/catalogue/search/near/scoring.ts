import { DESCRIPTION, FIELD, LONGEST_VALUE } from '../fields.js';
import { isFiller } from '../fillers.js';
import { isUnspaced } from '../words.js';
import { align, follows, type Pair, type Value, valuesOf } from './alignment.js';
import { hasBook } from './candidates.js';
import type { Clue } from './clues.js';
import { LIKENESS, SERIES_NUMBER, worthOf } from './likeness.js';
import type { Word } from './typed.js';

export interface Scored {
  id: number;
  score: number;
  pairs: Pair[];
  /** The words that the book does not have. */
  leftOut: Word[];
  /** Those of the typed numbers that it has. */
  numbers: number[];
  /** Of its telling words. */
  leastLikeness: number;
}

interface Book {
  id: number;
  entry: string;
  seriesNumber: number | undefined;
}

// A book that has every word in its title scores 1. These are added.
const WHOLE: Record<string, number> = {
  [FIELD.title]: 0.3,
  [FIELD.author]: 0.25,
  [FIELD.series]: 0.2,
  [FIELD.tag]: 0.2,
};
const IN_ORDER = 0.1;
const FROM_THE_START = 0.05;
const NUMBER_IN_SERIES = 0.1;

/** Nothing, if the book is too far from the words. */
export function score(clues: Clue[], book: Book, fields: string): Scored | undefined {
  const words = clues.map(({ word }) => word);
  const pairs = align(words, valuesOf(book.entry, fields), outsideEntry(clues, book));
  const byWord = words.map((_, i) =>
    pairs.find(({ word, words }) => word <= i && i < word + words),
  );
  if (!isNear(clues, byWord, pairs)) return undefined;

  let [found, total, leastLikeness] = [0, 0, 1];
  for (const [i, { word, weight }] of clues.entries()) {
    const pair = byWord[i];
    total += weight;
    if (pair) found += weight * pair.likeness * worthOf(pair.value.field);
    if (word.isTelling) leastLikeness = Math.min(leastLikeness, pair?.likeness ?? 0);
  }
  const leftOut = words.filter((_, i) => !byWord[i]);
  const numbers = words.flatMap(({ number }, i) =>
    (byWord[i]?.likeness ?? 0) >= LIKENESS.form ? (number ?? []) : [],
  );
  return {
    id: book.id,
    numbers,
    score: (found / total) * (1 + bonusOf(pairs, words.length)),
    pairs,
    leftOut,
    leastLikeness,
  };
}

/** A book must have as many of the telling words as it lacks; one fewer, if they are its title. */
function isNear(clues: Clue[], byWord: (Pair | undefined)[], pairs: Pair[]): boolean {
  let [has, lacks] = [0, 0];
  for (const [i, { word, isKnown }] of clues.entries()) {
    const pair = byWord[i];
    if (word.label && !pair) return false;
    if (!word.isTelling) continue;
    if (!pair || pair.likeness <= LIKENESS.faint) lacks += isUnspaced(word.term) ? 2 : 1;
    // A word of a long text, or a slip that makes a real word, is easily found by chance.
    else
      has +=
        pair.value.field === DESCRIPTION || (isKnown && pair.likeness < LIKENESS.form) ? 0.4 : 1;
  }
  const title = pairs.find(({ value }) => value.field === FIELD.title)?.value;
  return has > 0 && (lacks <= has || (lacks <= has + 1 && has >= 1 && shareOf(title, pairs) > 0.8));
}

function bonusOf(pairs: Pair[], words: number): number {
  let [whole, bonus] = [0, 0];
  for (const [i, pair] of pairs.entries()) {
    const { value, at } = pair;
    whole = Math.max(whole, (WHOLE[value.field] ?? 0) * shareOf(value, pairs));
    if (i > 0 && follows(pair, pairs[i - 1] as Pair)) bonus += IN_ORDER / words;
    if (value.field === SERIES_NUMBER) bonus += NUMBER_IN_SERIES;
    const start = value.length > 1 && isFiller(value.terms[0] ?? '') ? 1 : 0;
    if (value.field === FIELD.title && at === start) bonus += FROM_THE_START;
  }
  return whole + bonus;
}

/** What the entry does not hold: the description's words, and the number in the series. */
function outsideEntry(clues: Clue[], { id, seriesNumber }: Book): Pair[] {
  const pairs: Pair[] = [];
  const add = (word: number, field: string, term: string, likeness: number) =>
    pairs.push({
      word,
      words: 1,
      value: { field, terms: [term], length: 1 },
      at: 0,
      terms: 1,
      likeness,
    });

  for (const [i, { word, readings }] of clues.entries()) {
    if (seriesNumber !== undefined && word.number === seriesNumber) {
      add(i, SERIES_NUMBER, String(seriesNumber), LIKENESS.same);
    }
    if (!word.isTelling) continue;
    const described = readings.find((one) => one.field === DESCRIPTION && hasBook(one, id));
    if (described) add(i, DESCRIPTION, described.term, described.likeness);
  }
  return pairs;
}

/** How much of a value was typed, from 0 to 1. */
function shareOf(value: Value | undefined, pairs: Pair[]): number {
  if (!value) return 0;
  const own = pairs.filter((pair) => pair.value === value);
  let [found, total] = [0, 0];
  for (let at = 0; at < value.length; at++) {
    const weight = isFiller(value.terms[at] ?? '') ? 0.2 : 1;
    total += weight;
    if (own.some((pair) => pair.at <= at && at < pair.at + pair.terms)) found += weight;
  }
  // Another spelling, such as "spiderman", stands for at least one word.
  found += own.filter(({ at }) => at >= value.length).length;
  return found >= total ? 1 : found / (value.isLong ? LONGEST_VALUE : total);
}

import { DESCRIPTION, FACET, FIELD } from '../fields.js';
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
}

export interface Candidate {
  id: number;
  entry: string;
  seriesNumber: number | undefined;
}

// A book that has every word in its title scores 1. These are added.
const WHOLE_TITLE = 0.3;
const IN_ORDER = 0.1;
const FROM_THE_START = 0.05;

/** Nothing, if the book is too far from the words. */
export function score(clues: Clue[], book: Candidate, fields: string): Scored | undefined {
  const words = clues.map(({ word }) => word);
  const values = valuesOf(book.entry, fields);
  const pairs = align(words, values, outsideEntry(clues, book));
  const pairOf = (i: number) => pairs.find(({ word, words }) => word <= i && i < word + words);

  let [found, total, surely, lacking] = [0, 0, 0, 0];
  for (const [i, { word, weight }] of clues.entries()) {
    const pair = pairOf(i);
    if (word.label && !pair) return undefined;
    total += weight;
    if (pair) found += weight * pair.likeness * worthOf(pair.value.field);
    if (!word.isTelling) continue;
    if (!pair) lacking += isUnspaced(word.term) ? 2 : 1;
    else if (pair.likeness > LIKENESS.faint) surely += pair.value.field === DESCRIPTION ? 0.5 : 1;
  }
  const title = shareOfTitle(pairs, values[0]);
  if (surely === 0 || lacking > (title > 0.8 ? surely + 1 : surely)) return undefined;

  const inOrder = pairs.filter((pair, i) => i > 0 && follows(pair, pairs[i - 1] as Pair)).length;
  const starts = pairs.some(({ value, at }) => value === values[0] && beginsAt(value, at));
  const bonus =
    WHOLE_TITLE * title + (IN_ORDER * inOrder) / words.length + FROM_THE_START * Number(starts);
  const leftOut = words.filter((_, i) => !pairOf(i));
  return { id: book.id, score: (found / total) * (1 + bonus), pairs, leftOut };
}

export const isNumbering = ({ value }: Pair): boolean =>
  value.field === FACET.year || value.field === SERIES_NUMBER;

/** What the entry does not hold: the description's words, and the number in the series. */
function outsideEntry(clues: Clue[], { id, seriesNumber }: Candidate): Pair[] {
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

function shareOfTitle(pairs: Pair[], title: Value | undefined): number {
  if (title?.field !== FIELD.title) return 0;
  const own = pairs.filter(({ value }) => value === title);
  let [found, total] = [0, 0];
  for (let at = 0; at < title.length; at++) {
    const weight = isFiller(title.terms[at] ?? '') ? 0.2 : 1;
    total += weight;
    if (own.some((pair) => pair.at <= at && at < pair.at + pair.terms)) found += weight;
  }
  // Another spelling, such as "spiderman", stands for at least one word.
  found += own.filter(({ at }) => at >= title.length).length;
  return Math.min(found / total, 1);
}

function beginsAt({ terms }: Value, at: number): boolean {
  return at === 0 || (at === 1 && isFiller(terms[0] ?? ''));
}

// Three ways to find the catalogue's words that a typed one may stand for, the cheapest first.
import { firstCharacters } from '../../../base/text/clean.js';
import { DESCRIPTION } from '../fields.js';
import { isFiller } from '../fillers.js';
import { bestFirst, type Clue, readingsOf } from './clues.js';
import { canSlip, isNaming, LIKENESS, likeness } from './likeness.js';
import { rearranged, relettered } from './slips.js';
import type { NearStore, PostingRow } from './store.js';

/** Adds its readings to the clue. */
export type Guess = (store: NearStore, segments: number[], clue: Clue) => Promise<void>;

/** The index is in the order of its terms, so it can list those that share their first letters. */
const START = 3;
const MOST_GUESSES = 12;
const SHORTEST_HALF = 3;

/** Words that begin alike or with the same letters, and those that an unknown word may be made of. */
export const guessEnding: Guess = async (store, segments, clue) => {
  const { word } = clue;
  const start = firstCharacters(word.term, START);
  const listed = likeliest(clue, await store.termsLike('search_terms', segments, word.term, start));
  const isSlip = listed.some((term) => likeness(word, term) >= LIKENESS.slip);
  const swapped = canSlip(word)
    ? rearranged(word.term, START).filter((term) => isGuess(clue, term))
    : [];
  const whole = [...listed, ...swapped];
  const letters = !clue.isKnown && !(isSlip && word.term.length < 9) ? [...word.term] : [];
  const isHalf = (term: string) =>
    term.length >= SHORTEST_HALF && !isFiller(term) && !whole.includes(term);
  const firsts = letters.map((_, at) => letters.slice(0, at).join('')).filter(isHalf);
  const lasts = letters.map((_, at) => letters.slice(at + 1).join('')).filter(isHalf);

  const tried = await store.sift(segments, [...swapped, ...firsts, ...lasts]);
  const rows = (await store.postings(segments, [...listed, ...tried])).filter(isNaming);
  addReadings(
    clue,
    rows.filter(({ term }) => whole.includes(term)),
  );
  clue.halves = [firsts, lasts].map((terms) =>
    bestFirst(
      rows
        .filter(({ term }) => terms.includes(term))
        .flatMap((row) =>
          readingsOf(word, [row], (LIKENESS.slip * row.term.length) / word.term.length),
        ),
    ),
  );
};

/** Words of which one of the first letters was mistyped or left out. */
export const guessStart: Guess = async (store, segments, clue) => {
  if (!canSlip(clue.word)) return;
  const slips = relettered(clue.word.term, START).filter((term) => isGuess(clue, term));
  addReadings(
    clue,
    (await store.postings(segments, await store.sift(segments, slips))).filter(isNaming),
  );
};

/** For a word that nothing else explains: two slips anywhere, or a word of a description. */
export const guessWidely: Guess = async (store, segments, clue) => {
  const { term } = clue.word;
  if (clue.readings.length > 0 || !canSlip(clue.word)) return;
  // In a large catalogue, too many words share one letter.
  const start = firstCharacters(term, segments.length > 2 ? 2 : 1);
  const named = likeliest(clue, await store.termsLike('search_terms', segments, term, start));
  const described = likeliest(
    clue,
    await store.termsLike('description_terms', segments, term, firstCharacters(term, START)),
  );
  const rows = await store.postingsWithDescriptions(segments, [...named, ...described]);
  addReadings(
    clue,
    rows.filter((row) => isNaming(row) || row.field === DESCRIPTION),
  );
};

function isGuess({ word }: Clue, term: string): boolean {
  return term.length > 1 && term !== word.term && !word.forms.includes(term) && !isFiller(term);
}

function likeliest(clue: Clue, terms: string[]): string[] {
  return terms
    .map((term) => ({ term, like: likeness(clue.word, term) }))
    .filter(({ term, like }) => like > LIKENESS.faint && isGuess(clue, term))
    .sort((a, b) => b.like - a.like || a.term.length - b.term.length || (a.term < b.term ? -1 : 1))
    .slice(0, MOST_GUESSES)
    .map(({ term }) => term);
}

function addReadings(clue: Clue, rows: PostingRow[]): void {
  const added = rows.flatMap((row) => readingsOf(clue.word, [row], likeness(clue.word, row.term)));
  clue.readings = bestFirst([...clue.readings, ...added.filter((one) => one.likeness > 0)]);
}

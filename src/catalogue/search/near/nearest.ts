import type { SearchQuery } from '../query.js';
import { type Candidate, hasBook } from './candidates.js';
import { type Clue, findClues } from './clues.js';
import { guessEnding, guessStart, guessWidely } from './guesses.js';
import { findCandidates, inspect, POOL, type Sources } from './inspection.js';
import { isNaming, LIKENESS } from './likeness.js';
import type { Scored } from './scoring.js';
import type { Word } from './typed.js';

interface Request {
  words: Word[];
  /** What a book must match exactly. */
  limits: SearchQuery | undefined;
  /** The books that the exact search has found. */
  exact: number[];
}

const MOST_GUESSED_WORDS = 3;
/** A word this long is seldom one slip from two others. */
const LONG_WORD = 7;
/** A book is shown if it scores at least this share of the best. */
const NEAR_ENOUGH = 0.7;

/** The books nearest to some words, the nearest first. It guesses no further than it must. */
export async function findNearest(
  sources: Sources,
  { words, limits, exact }: Request,
): Promise<Scored[]> {
  const { scanner, store } = sources;
  const segments = scanner.segments.map(({ segment }) => segment);
  const books = scanner.segments.reduce((sum, segment) => sum + segment.books, 0);
  const clues = await findClues(
    words,
    (terms) => store.postingsWithDescriptions(segments, terms),
    books,
  );
  const telling = clues.filter(({ word }) => word.isTelling);
  let candidates = await findCandidates(scanner, clues, limits);

  // If a book is named by these very words, they are no slip, and others must have them all too.
  if (exact.some((id) => telling.every((clue) => names(clue, id)))) {
    const complete = candidates.filter(({ isComplete }) => isComplete);
    if (complete.every(({ id }) => exact.includes(id))) return [];
    return nearEnough((await inspect(sources, clues, complete)).filter(hasAllWords));
  }
  // Among few books, the other words give a slip away.
  if (candidates.length <= POOL || candidates[0]?.isComplete) {
    const scored = await inspect(sources, clues, candidates);
    if (scored[0] && isSurelyMeant(scored[0])) return nearEnough(scored);
  }

  const doubtful = doubtfulOf(telling);
  const isTellingEnough = telling.length > 1 || (telling[0]?.word.term.length ?? 0) >= LONG_WORD;
  for (const clue of doubtful) await guessEnding(store, segments, clue);
  candidates = await findCandidates(scanner, clues, limits);
  for (const clue of doubtful) {
    if (isTellingEnough && isLikely(candidates[0], telling)) break;
    const before = clue.readings.length;
    await guessStart(store, segments, clue);
    if (clue.readings.length > before) candidates = await findCandidates(scanner, clues, limits);
  }
  const scored = await inspect(sources, clues, candidates);
  if (scored.length > 0) return nearEnough(scored);

  for (const clue of doubtful) await guessWidely(store, segments, clue);
  return nearEnough(await inspect(sources, clues, await findCandidates(scanner, clues, limits)));
}

function names({ readings }: Clue, id: number): boolean {
  return readings.some((one) => isNaming(one) && hasBook(one, id));
}

/** The unknown words; or else any, since a slip can make a real word. */
function doubtfulOf(telling: Clue[]): Clue[] {
  const open = telling.filter(({ word }) => /\p{L}{3}/u.test(word.term));
  const unknown = open.filter(({ isKnown }) => !isKnown);
  const rarestFirst = open.toSorted((a, b) => b.weight - a.weight);
  return (unknown.length > 0 ? unknown : rarestFirst).slice(0, MOST_GUESSED_WORDS);
}

/** Whether a book has every word with at most one slip. */
function isLikely(book: Candidate | undefined, telling: Clue[]): boolean {
  const weight = telling.reduce((sum, clue) => sum + clue.weight, 0);
  return book !== undefined && book.isComplete && book.score >= LIKENESS.slip * weight;
}

const hasAllWords = ({ leftOut }: Scored): boolean => !leftOut.some(({ isTelling }) => isTelling);

/** It has every word, if only in its description. */
const isSurelyMeant = (book: Scored): boolean =>
  hasAllWords(book) && book.leastLikeness >= LIKENESS.slip;

function nearEnough(scored: Scored[]): Scored[] {
  const [best] = scored;
  if (!best) return [];
  const sure = Math.min(best.leastLikeness, LIKENESS.form);
  return scored.filter((book) => {
    const isAsSure = hasAllWords(book) && book.leastLikeness >= sure;
    // A year or a number narrows, unless it took a slip to find a book that has it.
    const isSurer = isAsSure && sure < LIKENESS.form && book.leastLikeness > sure;
    if (!isSurer && best.numbers.some((number) => !book.numbers.includes(number))) return false;
    return isAsSure || book.score >= NEAR_ENOUGH * best.score;
  });
}

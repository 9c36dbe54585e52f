import { Invalid } from '../../base/errors.js';
import { take } from './batches.js';
import { type Correction, nearWords } from './near-words.js';
import { readQuery } from './query.js';
import type { Scanner } from './scanner.js';
import type { TermStore } from './term-store.js';
import { isUnspaced, splitWords } from './words.js';

const TYPED_WORD = /[\p{L}\p{M}\p{N}'’]+(?![\p{L}\p{M}\p{N}'’]*:)/gu;
const MOST_WORDS = 8;
const MOST_SEGMENTS = 6;
const MOST_TRIES = 12;

/** For a text that finds nothing, a corrected spelling that finds something. */
export async function didYouMean(
  scanner: Scanner,
  terms: TermStore,
  text: string,
): Promise<string | null> {
  async function finds(attempt: string): Promise<boolean> {
    try {
      return (await take(scanner.scan(readQuery(attempt, scanner.anyField)), 1)).length > 0;
    } catch (error) {
      // The correction has taken the text past a limit.
      if (error instanceof Invalid) return false;
      throw error;
    }
  }

  const words = [...new Set(text.match(TYPED_WORD))].filter(canBeCorrected);
  if (words.length === 0 || words.length > MOST_WORDS || (await finds(text))) return null;

  const segments = spread(scanner.segments.map((row) => row.segment));
  const needed: Correction[][] = [];
  const optional: Correction[] = [];
  for (const word of words) {
    const near = await nearWords(terms, { segments, fields: scanner.anyField }, word);
    if (words.length > 1 && (await finds(word))) optional.push(...near);
    else needed.push(near);
  }

  // Each unknown word must change, and any one known word may be wrong too: "hary porter".
  const attempts = [...combinations(needed), ...combinations([...needed, optional])];
  const corrections = attempts
    .filter((attempt) => attempt.length > 0)
    .map((attempt) => correct(text, attempt));
  for (const corrected of [...joinings(text), ...corrections]) {
    if (await finds(corrected)) return corrected;
  }
  return null;
}

function correct(text: string, attempt: Correction[]): string {
  const right = (word: string) => attempt.find(({ typed }) => typed === word)?.term ?? word;
  return text.trim().replace(TYPED_WORD, right);
}

/** The text with two neighbours written as one word: "mocking bird". */
function joinings(text: string): string[] {
  const gaps = [...text.matchAll(/(?<=\p{L}{2})[ -](?=\p{L}{2})/gu)].slice(0, MOST_WORDS);
  return gaps.map(({ index }) => (text.slice(0, index) + text.slice(index + 1)).trim());
}

function canBeCorrected(word: string): boolean {
  return word.length >= 3 && !/\d/.test(word) && !splitWords(word).some(isUnspaced);
}

/** A large catalogue's words are taken from segments spread evenly over it. */
function spread(segments: number[]): number[] {
  const step = Math.ceil(segments.length / MOST_SEGMENTS);
  return segments.filter((_, i) => i % step === 0);
}

function combinations(choices: Correction[][]): Correction[][] {
  let combined: Correction[][] = [[]];
  for (const options of choices) {
    combined = combined.flatMap((chosen) => options.map((option) => [...chosen, option]));
    combined = combined.sort((a, b) => totalDistance(a) - totalDistance(b)).slice(0, MOST_TRIES);
  }
  return combined;
}

function totalDistance(attempt: Correction[]): number {
  return attempt.reduce((sum, correction) => sum + correction.distance, 0);
}

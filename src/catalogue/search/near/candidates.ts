// A first, rough ranking from the postings alone, which picks the few books worth a closer look.
import { FIELD } from '../fields.js';
import { offsetAt, POSTING_LENGTH, SEGMENT_SIZE, valueLengthAt } from '../postings.js';
import type { Clue, Reading } from './clues.js';
import { worthOf } from './likeness.js';

// For each book of one segment. Nothing here awaits, so all searches can share these arrays.
const scores = new Float64Array(SEGMENT_SIZE);
const bestOfClue = new Float64Array(SEGMENT_SIZE);
const tellingWords = new Uint8Array(SEGMENT_SIZE);

/** What a word gains in a title that has about as many words as were typed. */
const FITTING_TITLE = 0.1;
// Scores and ids are sorted as one number.
const IDS = 2 ** 31;
const STEPS = 2 ** 12;
const MOST_STEPS = 2 ** 21;

/** The books that have at least so many of the telling words, the likeliest first. */
export function rankRoughly(clues: Clue[], segments: number[], leastWords: number): number[] {
  const keys: number[] = [];
  for (const segment of segments) {
    const touched: number[] = [];
    for (const { word, weight, readings, halves } of clues) {
      for (const some of [readings, ...halves]) {
        for (const offset of markBest(some, segment, clues.length)) {
          if (scores[offset] === 0) touched.push(offset);
          scores[offset] = (scores[offset] ?? 0) + weight * (bestOfClue[offset] ?? 0);
          if (word.isTelling) tellingWords[offset] = (tellingWords[offset] ?? 0) + 1;
          bestOfClue[offset] = 0;
        }
      }
    }
    for (const offset of touched) {
      const rank = MOST_STEPS - Math.round((scores[offset] ?? 0) * STEPS);
      const isWanted = (tellingWords[offset] ?? 0) >= leastWords;
      if (isWanted) keys.push(rank * IDS + segment * SEGMENT_SIZE + offset);
      scores[offset] = tellingWords[offset] = 0;
    }
  }
  const ids = [];
  for (const key of new Float64Array(keys).sort()) ids.push(key - Math.floor(key / IDS) * IDS);
  return ids;
}

/** Notes each book's best reading of one word, and gives the books. */
function markBest(readings: Reading[], segment: number, typedWords: number): number[] {
  const marked = [];
  for (const reading of readings) {
    if (reading.segment !== segment) continue;
    const { field, postings } = reading;
    const worth = reading.likeness * worthOf(field);
    const fitting = field === FIELD.title ? FITTING_TITLE : 0;
    for (let at = 0; at < postings.length; at += POSTING_LENGTH) {
      const offset = offsetAt(postings, at);
      const value = worth + fitting / (1 + Math.abs(valueLengthAt(postings, at) - typedWords));
      const known = bestOfClue[offset] ?? 0;
      if (known === 0) marked.push(offset);
      if (value > known) bestOfClue[offset] = value;
    }
  }
  return marked;
}

/** Whether a reading's postings have this book. */
export function hasBook({ segment, postings }: Reading, id: number): boolean {
  const offset = id - segment * SEGMENT_SIZE;
  if (offset < 0 || offset >= SEGMENT_SIZE) return false;
  for (let at = 0; at < postings.length; at += POSTING_LENGTH) {
    if (offsetAt(postings, at) === offset) return true;
  }
  return false;
}

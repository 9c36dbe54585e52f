// A first, rough ranking from the postings alone, which picks the few books worth a closer look.
import { FIELD, LONGEST_VALUE } from '../fields.js';
import {
  offsetAt,
  posting,
  POSTING_LENGTH,
  SEGMENT_SIZE,
  segmentOf,
  valueLengthAt,
  writePostings,
} from '../postings.js';
import type { Clue, Reading } from './clues.js';
import { worthOf } from './likeness.js';

export interface Candidate {
  id: number;
  score: number;
  /** Whether it has a reading of every telling word. */
  isComplete: boolean;
}

// For each book of one segment. Nothing here awaits, so all searches can share these arrays.
const scores = new Float64Array(SEGMENT_SIZE);
/** A bit for each word that it has. */
const found = new Int32Array(SEGMENT_SIZE);
/** The last group of readings that it was in. */
const lastGroup = new Uint8Array(SEGMENT_SIZE);
const touched = new Uint16Array(SEGMENT_SIZE);
const worthByLength = new Float64Array(LONGEST_VALUE + 1);

/** What a word gains in a title that has about as many words as were typed. */
const FITTING_TITLE = 0.1;

/** The likeliest `count` books, in order. */
export function rankRoughly(clues: Clue[], segments: number[], count: number): Candidate[] {
  const all = clues.reduce((bits, { word }, i) => bits | (Number(word.isTelling) << i), 0);
  let kept: Candidate[] = [];
  let least = 0;
  for (const segment of segments) {
    const books = markSegment(clues, segment);
    for (let i = 0; i < books; i++) {
      const offset = touched[i] ?? 0;
      const score = scores[offset] ?? 0;
      const words = found[offset] ?? 0;
      scores[offset] = found[offset] = lastGroup[offset] = 0;
      if (score < least || (words & all) === 0) continue;
      const id = segment * SEGMENT_SIZE + offset;
      if (score === least && id > (kept[count - 1]?.id ?? Infinity)) continue;
      if (kept.push({ id, score, isComplete: (words & all) === all }) < 2 * count) continue;
      kept = kept.sort(likeliestFirst).slice(0, count);
      least = kept[count - 1]?.score ?? 0;
    }
  }
  return kept.sort(likeliestFirst).slice(0, count);
}

export function likeliestFirst(
  a: { id: number; score: number },
  b: { id: number; score: number },
): number {
  return b.score - a.score || a.id - b.id;
}

/** Scores a segment's books, and gives their number. A group's first reading of a book counts. */
function markSegment(clues: Clue[], segment: number): number {
  let books = 0;
  let group = 0;
  for (const [i, { weight, readings, halves }] of clues.entries()) {
    for (const some of [readings, ...halves]) {
      group++;
      for (const reading of some) {
        if (reading.segment !== segment) continue;
        const worth = reading.likeness * worthOf(reading.field);
        const fitting = reading.field === FIELD.title ? FITTING_TITLE : 0;
        for (let length = 0; length <= LONGEST_VALUE; length++) {
          worthByLength[length] =
            weight * (worth + fitting / (1 + Math.abs(length - clues.length)));
        }
        books = mark(reading.postings, group, 1 << i, books);
      }
    }
  }
  return books;
}

function mark(postings: string, group: number, bit: number, booksBefore: number): number {
  let books = booksBefore;
  for (let at = 0; at < postings.length; at += POSTING_LENGTH) {
    const offset = offsetAt(postings, at);
    if (lastGroup[offset] === group) continue;
    if (lastGroup[offset] === 0) touched[books++] = offset;
    lastGroup[offset] = group;
    found[offset] = (found[offset] ?? 0) | bit;
    scores[offset] = (scores[offset] ?? 0) + (worthByLength[valueLengthAt(postings, at)] ?? 0);
  }
  return books;
}

export function hasBook({ segment, postings }: Reading, id: number): boolean {
  if (segment !== segmentOf(id)) return false;
  // A posting's last character also holds the length of its value.
  const start = writePostings([posting(id, 0)]).slice(0, -1);
  for (let at = postings.indexOf(start); at >= 0; at = postings.indexOf(start, at + 1)) {
    if (at % POSTING_LENGTH === 0 && offsetAt(postings, at) === id % SEGMENT_SIZE) return true;
  }
  return false;
}

import { IN_SEVERAL_FIELDS, LONGEST_VALUE, standsAlone, weigh } from './fields.js';
import { offsetAt, POSTING_LENGTH, SEGMENT_SIZE, valueLengthAt } from './postings.js';
import type { Clause } from './query.js';

export interface SearchMatch {
  id: number;
  score: number;
}

// For each book of one segment: whether it matched, its best weight, and the field it matched in.
// Nothing here awaits, so all searches can share these arrays.
const marks = new Int32Array(SEGMENT_SIZE / 32);
const weights = new Uint8Array(SEGMENT_SIZE);
const fields = new Uint8Array(SEGMENT_SIZE);
const SEVERAL = 1;

const weightTables: Uint8Array[] = [];

/** The books of a segment that match a clause, by id; given `candidates`, only those among them. */
export function matchPostings(
  clause: Clause,
  segment: number,
  text: string,
  candidates?: SearchMatch[],
): SearchMatch[] {
  if (!text) return [];
  markBooks(clause, text, Infinity);
  const firstId = segment * SEGMENT_SIZE;
  return candidates ? narrow(candidates, firstId) : list(firstId);
}

/** Whether more than so many books of a segment match a clause. It reads no further than that. */
export function matchesMoreThan(most: number, clause: Clause, text: string): boolean {
  return text.length > most * POSTING_LENGTH && markBooks(clause, text, most) > most;
}

/** Gives the number of books that it marked, and stops once that is more than `most`. */
function markBooks(clause: Clause, text: string, most: number): number {
  marks.fill(0);
  let count = 0;
  for (let from = 0, to; from < text.length && count <= most; from = to + 1) {
    to = text.indexOf(' ', from);
    if (to < 0) to = text.length;
    const field = text.charAt(from);
    const isWholeWord = text.charAt(from + 1) === '=';
    if (clause.isWhole && !isWholeWord) continue;
    if (clause.fields.includes(field)) count += noteWeights(text, from + 2, to, field, isWholeWord);
  }
  return count;
}

/** Gives the number of books that were not marked before. */
function noteWeights(
  text: string,
  from: number,
  to: number,
  field: string,
  isWholeWord: boolean,
): number {
  let added = 0;
  const byLength = weightTable(field, isWholeWord);
  const code = standsAlone(field) ? field.charCodeAt(0) : 0;
  for (let at = from; at < to; at += POSTING_LENGTH) {
    const offset = offsetAt(text, at);
    const weight = byLength[valueLengthAt(text, at)] ?? 0;
    if (isMarked(offset)) {
      if (code) fields[offset] = fields[offset] === 0 || fields[offset] === code ? code : SEVERAL;
      if (weight > (weights[offset] ?? 0)) weights[offset] = weight;
    } else {
      marks[offset >> 5] = (marks[offset >> 5] ?? 0) | (1 << (offset & 31));
      fields[offset] = code;
      weights[offset] = weight;
      added++;
    }
  }
  return added;
}

function isMarked(offset: number): boolean {
  return ((marks[offset >> 5] ?? 0) & (1 << (offset & 31))) !== 0;
}

function scoreAt(offset: number): number {
  return (weights[offset] ?? 0) + (fields[offset] === SEVERAL ? IN_SEVERAL_FIELDS : 0);
}

function list(firstId: number): SearchMatch[] {
  const matches = [];
  for (let i = 0; i < marks.length; i++) {
    // Each iteration takes the lowest bit that is set.
    for (let bits = marks[i] ?? 0; bits !== 0; bits &= bits - 1) {
      const offset = 32 * i + 31 - Math.clz32(bits & -bits);
      matches.push({ id: firstId + offset, score: scoreAt(offset) });
    }
  }
  return matches;
}

function narrow(candidates: SearchMatch[], firstId: number): SearchMatch[] {
  const matches = [];
  for (const { id, score } of candidates) {
    if (isMarked(id - firstId)) matches.push({ id, score: score + scoreAt(id - firstId) });
  }
  return matches;
}

function weightTable(field: string, isWholeWord: boolean): Uint8Array {
  const key = 2 * field.charCodeAt(0) + Number(isWholeWord);
  return (weightTables[key] ??= new Uint8Array(LONGEST_VALUE + 1).map((_, length) =>
    weigh(field, length, isWholeWord),
  ));
}

import { groupBy } from '../../../base/batches.js';
import { DESCRIPTION, FACET } from '../fields.js';
import { isFiller } from '../fillers.js';
import { POSTING_LENGTH } from '../postings.js';
import { isUnspaced } from '../words.js';
import { isNaming, LIKENESS, worthOf } from './likeness.js';
import type { PostingRow } from './store.js';
import type { Word } from './typed.js';

/** Postings of a term that a word may stand for. */
export interface Reading extends PostingRow {
  likeness: number;
}

/** What the index has for one typed word. */
export interface Clue {
  word: Word;
  /** A rare word says more than a common one. */
  weight: number;
  /** Whether some title, name or tag has the word in some form. */
  isKnown: boolean;
  /** These lists have their best first. */
  readings: Reading[];
  /** For a word that is several run together: the readings of its first and of its last. */
  halves: Reading[][];
}

export type ReadPostings = (terms: string[]) => Promise<PostingRow[]>;

const FILLER_WEIGHT = 1;
const NUMBER_WEIGHT = 5;
const MOST_RARITY = 6;

/** The books that have each word as it is, in another form, or joined to its neighbour. */
export async function findClues(words: Word[], read: ReadPostings, books: number): Promise<Clue[]> {
  const sought = words.map((word, i) => termsFor(word, words[i - 1], words[i + 1]));
  const rows = await read([...new Set(sought.flatMap((terms) => [...terms.keys()]))]);
  const byTerm = groupBy(rows, ({ term }) => term);
  return words.map((word, i) => {
    const readings = [...(sought[i] ?? [])].flatMap(([term, likeness]) =>
      readingsOf(word, byTerm.get(term) ?? [], likeness),
    );
    const isKnown = readings.some(isNaming);
    return {
      word,
      isKnown,
      weight: weightOf(word, readings, books),
      readings: bestFirst(readings),
      halves: [],
    };
  });
}

/** Leaves out the fields that this person may not see, before anything is counted. */
export function readingsOf(word: Word, rows: PostingRow[], likeness: number): Reading[] {
  return rows
    .filter(({ field }) => field === FACET.year || word.fields.includes(field))
    .map(({ segment, term, field, postings }) => ({ segment, term, field, postings, likeness }));
}

/** In the same order on every engine. */
export function bestFirst(readings: Reading[]): Reading[] {
  const worth = ({ likeness, field }: Reading) => likeness * worthOf(field);
  const name = ({ field, term }: Reading) => field + term;
  return readings.sort(
    (a, b) => worth(b) - worth(a) || (name(a) < name(b) ? -1 : Number(name(a) > name(b))),
  );
}

function termsFor(word: Word, before?: Word, after?: Word): Map<string, number> {
  const terms = new Map<string, number>();
  for (const [first, second] of [
    [before, word],
    [word, after],
  ]) {
    if (first && second && !isUnspaced(word.term))
      terms.set(first.term + second.term, LIKENESS.joined);
  }
  // A filler's postings are long, and tell little.
  if (!word.isTelling && isFiller(word.term)) return terms;
  for (const form of word.forms) if (!isFiller(form)) terms.set(form, LIKENESS.form);
  if (word.number !== undefined && word.term.length === 4)
    terms.set(`=${word.number}`, LIKENESS.same);
  return terms.set(word.term, LIKENESS.same);
}

function weightOf(word: Word, readings: Reading[], books: number): number {
  if (!word.isTelling) return word.number === undefined ? FILLER_WEIGHT : NUMBER_WEIGHT;
  let uses = 0;
  for (const { field, postings } of readings) {
    if (field !== DESCRIPTION) uses += postings.length / POSTING_LENGTH;
  }
  return 2 + Math.min(Math.log(1 + books / (1 + uses)), MOST_RARITY);
}

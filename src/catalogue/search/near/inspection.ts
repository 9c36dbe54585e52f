import { inBatches } from '../../../base/batches.js';
import type { SearchQuery } from '../query.js';
import type { Scanner } from '../scanner.js';
import type { TermStore } from '../term-store.js';
import { type Candidate, likeliestFirst, rankRoughly } from './candidates.js';
import type { Clue } from './clues.js';
import { score, type Scored } from './scoring.js';
import type { NearStore } from './store.js';

export interface Sources {
  scanner: Scanner;
  terms: TermStore;
  store: NearStore;
}

/** How many books get a closer look. */
export const POOL = 30;
/** Beside a book that has every word, one whose rough score is under this share gets none. */
const PROMISING = 0.75;
/** How many are asked for their number in a series, and how many are tried against the limits. */
const MOST_NUMBERED = 200;
const MOST_LIMITED = 20_000;
const LIMITED_AT_ONCE = 2000;

const seriesNumbersIn = (clues: Clue[]): number[] =>
  clues.flatMap(({ word: { number } }) => (number !== undefined && number < 1000 ? number : []));

/** The likeliest books that match `limits`, such as the filters: more than a pool, if there are. */
export async function findCandidates(
  scanner: Scanner,
  clues: Clue[],
  limits: SearchQuery | undefined,
): Promise<Candidate[]> {
  const count = seriesNumbersIn(clues).length > 0 ? MOST_NUMBERED : POOL + 1;
  const segments = scanner.segments.map(({ segment }) => segment);
  const ranked = rankRoughly(clues, segments, limits ? MOST_LIMITED : count);
  if (!limits) return ranked;

  const allowed = [];
  for (const batch of inBatches(ranked, LIMITED_AT_ONCE)) {
    const passed = new Set(idsOf(await scanner.check(limits, idsOf(batch))));
    allowed.push(...batch.filter(({ id }) => passed.has(id)));
    if (allowed.length >= count) break;
  }
  return allowed.slice(0, count);
}

/** Compares the words with the entries of the likeliest candidates. Gives the nearest first. */
export async function inspect(
  { scanner, terms, store }: Sources,
  clues: Clue[],
  candidates: Candidate[],
): Promise<Scored[]> {
  const [best] = candidates;
  if (!best) return [];
  const least = best.isComplete ? PROMISING * best.score : 0;
  const ids = idsOf(candidates.filter((one) => one.isComplete || one.score >= least));

  const numbers = seriesNumbersIn(clues);
  const rows = numbers.length > 0 ? await store.seriesNumbers(ids) : [];
  const numbered = new Map(rows.map(({ id, number }) => [id, number ? Number(number) : undefined]));
  const fitting = ids.filter((id) => numbers.includes(numbered.get(id) ?? NaN));
  const entries = await terms.entries([
    ...new Set([...ids.slice(0, POOL), ...fitting.slice(0, POOL)]),
  ]);
  return [...entries]
    .flatMap(
      ([id, entry]) =>
        score(clues, { id, entry, seriesNumber: numbered.get(id) }, scanner.anyField) ?? [],
    )
    .sort(likeliestFirst);
}

const idsOf = (books: { id: number }[]): number[] => books.map(({ id }) => id);

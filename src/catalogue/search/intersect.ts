import { type SearchMatch, matchPostings } from './matches.js';
import type { Clause } from './query.js';
import type { TermReader } from './term-reader.js';

// Roughly what each thing takes to read, in microseconds. These affect the plan, never the result.
const COST = { entry: 4.5, row: 0.35, character: 0.003, segment: 8 };

/** A clause, and what it takes to read in one segment. */
export interface CostedClause {
  clause: Clause;
  cost: number;
}

/** By segment, the books that may still match; `undefined` for all of that segment's. */
export type Candidates = Map<number, SearchMatch[] | undefined>;

/** A guess, until the term has been read: a shorter prefix matches more words. */
export function withEstimatedCost(clause: Clause): CostedClause {
  const { term, isWhole } = clause;
  if (isWhole) return { clause, cost: 10 + 20 / term.length };
  return { clause, cost: [600, 100, 50][term.length - 1] ?? 15 + 60 / term.length };
}

/**
 * Starts from the rarest term, and stops once the candidates' entries are cheaper to read: those
 * must then be checked for the `unread` clauses. It notes in `steps` the cost that each really had.
 */
export async function intersect(
  read: TermReader,
  steps: CostedClause[],
  candidates: Candidates,
): Promise<{ matches: SearchMatch[]; unread: Clause[] }> {
  steps.sort((a, b) => a.cost - b.cost);
  let done = 0;
  for (const step of steps) {
    const { size } = candidates;
    if (count(candidates) * COST.entry <= step.cost * size) break;
    const found = await read(step.clause, [...candidates.keys()]);
    let cost = 0;
    for (const [segment, known] of candidates) {
      const { text = '', parts = 0 } = found.get(segment) ?? {};
      cost += COST.segment + parts * COST.row + text.length * COST.character;
      const matches = matchPostings(step.clause, segment, text, known);
      if (matches.length > 0) candidates.set(segment, matches);
      else candidates.delete(segment);
    }
    step.cost = cost / size;
    done++;
  }
  return {
    matches: ([] as SearchMatch[]).concat(
      ...[...candidates.values()].map((matches) => matches ?? []),
    ),
    unread: steps.slice(done).map((step) => step.clause),
  };
}

function count(candidates: Candidates): number {
  let sum = 0;
  for (const matches of candidates.values()) sum += matches?.length ?? Infinity;
  return sum;
}

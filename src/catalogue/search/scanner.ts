import { inBatches } from '../../base/batches.js';
import type { CatalogueStore } from './catalogue-store.js';
import { scoreEntry } from './entry.js';
import { ANY_FIELD, PUBLIC_BUT_EXTRAS, PUBLIC_FIELDS } from './fields.js';
import { type Candidates, intersect, withEstimatedCost } from './intersect.js';
import { type SearchMatch, matchesMoreThan } from './matches.js';
import { segmentOf } from './postings.js';
import { asksForCopies, type SearchQuery } from './query.js';
import { createTermReader } from './term-reader.js';
import type { Segment, TermStore } from './term-store.js';

/** Matches are counted and ranked this many at a time. */
export const WINDOW = 1000;

const BATCH = WINDOW + 24;
const MOST_SEGMENTS = 64;
const WAVE_MICROSECONDS = 20_000;

/** Finds matches in the index as it stands. Open one for each search. */
export interface Scanner {
  segments: Segment[];
  /** The fields that this person may search. */
  anyField: string;
  /** Every match, in batches, in the order of their ids. It reads only as far as it is asked. */
  scan(query: SearchQuery): AsyncGenerator<SearchMatch[]>;
  /** The same for a query that has words, in the segments up to `last`. */
  scanTerms(query: SearchQuery, last: number): AsyncGenerator<SearchMatch[]>;
  /** Whether the first segment alone has more matches than this, where that is quick to tell. */
  beginsWithMore(query: SearchQuery, most: number): Promise<boolean>;
  /** Those of the given books that match, in the given order. */
  check(query: SearchQuery, ids: number[]): Promise<SearchMatch[]>;
}

export async function openScanner(
  terms: TermStore,
  books: CatalogueStore,
  isStaff: boolean,
): Promise<Scanner> {
  const segments = await terms.segments();
  // An outdated segment may still hold, as public, a field that has been hidden.
  const forReaders = segments.some(({ outdated }) => outdated > 0)
    ? PUBLIC_BUT_EXTRAS
    : PUBLIC_FIELDS;
  const anyField = isStaff ? ANY_FIELD : forReaders;
  const read = createTermReader(terms, anyField);

  async function* scan(query: SearchQuery): AsyncGenerator<SearchMatch[]> {
    if (query.within) yield await check(query, query.within);
    else if (query.clauses.length > 0) yield* scanTerms(query, Infinity);
    else yield* scanCatalogue(query);
  }

  async function* scanCatalogue(query: SearchQuery): AsyncGenerator<SearchMatch[]> {
    for (let last: number | undefined = -1; last !== undefined;) {
      const ids: number[] = asksForCopies(query)
        ? await books.withCopiesAfter(query.copies, last, BATCH)
        : await books.idsAfter(last, BATCH);
      yield ids.map((id) => ({ id, score: 0 }));
      last = ids[BATCH - 1];
    }
  }

  /** Reads segments in waves: one at first, and then as many as should fill a window. */
  async function* scanTerms(query: SearchQuery, last: number): AsyncGenerator<SearchMatch[]> {
    const chosen = segments.filter(({ segment }) => segment <= last);
    const steps = query.clauses.map(withEstimatedCost);
    let found = 0;
    for (let done = 0, size = 1; done < chosen.length;) {
      const wave: Candidates = new Map();
      for (const { segment } of chosen.slice(done, (done += size))) wave.set(segment, undefined);
      const { matches: candidates, unread } = await intersect(read, steps, wave);
      for (const batch of inBatches(candidates, BATCH)) {
        const matches = await confirm({ ...query, clauses: unread }, batch);
        found += matches.length;
        yield matches;
      }
      const wanted = found < BATCH ? BATCH - found : found;
      const affordable = WAVE_MICROSECONDS / Math.min(...steps.map((step) => step.cost));
      size = Math.ceil(Math.min((1.2 * wanted * done) / (found + 1), affordable, MOST_SEGMENTS));
    }
  }

  async function confirm(query: SearchQuery, candidates: SearchMatch[]): Promise<SearchMatch[]> {
    let matches = candidates;
    if (matches.length > 0 && query.clauses.length + query.phrases.length > 0) {
      const entries = await terms.entries(matches.map((match) => match.id));
      matches = [];
      for (const { id, score } of candidates) {
        const more = scoreEntry(entries.get(id) ?? '', query);
        if (more !== null) matches.push({ id, score: score + more });
      }
    }
    if (matches.length === 0 || !asksForCopies(query)) return matches;
    const ids = matches.map((match) => match.id);
    const held = new Set(await books.withCopies(query.copies, ids));
    return matches.filter((match) => held.has(match.id));
  }

  async function check(query: SearchQuery, ids: number[]): Promise<SearchMatch[]> {
    const candidates = new Map<number, SearchMatch[]>();
    for (const id of ids.filter((id) => query.within?.includes(id) ?? true)) {
      const others = candidates.get(segmentOf(id));
      if (others) others.push({ id, score: 0 });
      else candidates.set(segmentOf(id), [{ id, score: 0 }]);
    }
    const { matches, unread } = await intersect(
      read,
      query.clauses.map(withEstimatedCost),
      candidates,
    );
    const confirmed = await confirm({ ...query, clauses: unread }, matches);
    const byId = new Map(confirmed.map((match) => [match.id, match]));
    return ids.map((id) => byId.get(id)).filter((match) => match !== undefined);
  }

  async function beginsWithMore(query: SearchQuery, most: number): Promise<boolean> {
    const [clause, ...others] = query.clauses;
    const first = segments[0];
    const isOneWord = clause && others.length === 0 && !query.within && !asksForCopies(query);
    if (!isOneWord || !first) return false;
    const postings = (await read(clause, [first.segment])).get(first.segment);
    return matchesMoreThan(most, clause, postings?.text ?? '');
  }

  return { segments, anyField, scan, scanTerms, beginsWithMore, check };
}

import { inBatches, take } from '../../base/batches.js';
import { sortKey } from '../../base/text/sort-key.js';
import type { CatalogueStore } from './catalogue-store.js';
import { FIELD } from './fields.js';
import type { SearchMatch } from './matches.js';
import { segmentOf } from './postings.js';
import { asksForCopies, type SearchQuery } from './query.js';
import { type Scanner, WINDOW } from './scanner.js';

const EXACT_TITLE = 1_000_000;
const MOST_WINDOWS = 5;
// Scores and ids are sorted as one number.
const IDS = 2 ** 31;

export interface Ranked {
  /** The best `count` matches, and perhaps more. */
  ids: number[];
  /** The number of matches, up to one more than a window. */
  found: number;
}

/**
 * Few matches are simply sorted by score. No search can score very many, so windows are then
 * filled with the likeliest first, and each is sorted by itself.
 */
export async function rank(
  scanner: Scanner,
  books: CatalogueStore,
  { text, query, count }: { text: string; query: SearchQuery; count: number },
): Promise<Ranked> {
  const all = await allIfFew(scanner, query);
  if (all && all.length < 2) return { ids: all.map((match) => match.id), found: all.length };

  const exact = await exactTitles(scanner, books, text, query);
  const bonuses = new Set(exact.map((match) => match.id));
  if (all) return { ids: byScore(all, bonuses, count), found: Math.min(all.length, WINDOW + 1) };

  const wanted = Math.ceil(count / WINDOW) * WINDOW;
  const matches = await take(likeliestFirst(scanner, query, exact), wanted);
  const ids = [];
  for (const window of inBatches(matches, WINDOW)) {
    ids.push(...byScore(window, bonuses, count - ids.length));
  }
  return { ids, found: WINDOW + 1 };
}

/** All matches, unless there are many. Past one window, it reads on only if they are sparse. */
async function allIfFew(scanner: Scanner, query: SearchQuery): Promise<SearchMatch[] | undefined> {
  const { segments } = scanner;
  const goodPart = segments[Math.floor(segments.length / MOST_WINDOWS)]?.segment ?? 0;
  const isCostly = query.phrases.length > 0 || asksForCopies(query);
  const isFirstEarly = (segments[0]?.segment ?? 0) < goodPart;
  if (await scanner.beginsWithMore(query, (isFirstEarly ? 1 : MOST_WINDOWS) * WINDOW))
    return undefined;

  const matches: SearchMatch[] = [];
  for await (const batch of scanner.scan(query)) {
    matches.push(...batch);
    const firstPast = matches[WINDOW];
    if (!firstPast) continue;
    const isMany = matches.length > MOST_WINDOWS * WINDOW || segmentOf(firstPast.id) < goodPart;
    if (isMany || isCostly) return undefined;
  }
  return matches;
}

async function* likeliestFirst(
  scanner: Scanner,
  query: SearchQuery,
  exact: SearchMatch[],
): AsyncGenerator<SearchMatch[]> {
  yield exact;
  const seen = new Set(exact.map((match) => match.id));
  for (const tier of [inTitle(query, true), inTitle(query, false), query]) {
    if (!tier) continue;
    const given: SearchMatch[][] = [];
    for await (const batch of scanner.scan(tier)) {
      given.push(batch);
      yield seen.size === 0 ? batch : batch.filter((match) => !seen.has(match.id));
    }
    // Only now: a common word fills its window from the first tier, and never gets here.
    for (const match of given.flat()) seen.add(match.id);
  }
}

/** The query with all its words sought in the title alone, if it has words that may be there. */
function inTitle(query: SearchQuery, isWhole: boolean): SearchQuery | undefined {
  const sought = query.clauses.filter((clause) => clause.fields.includes(FIELD.title));
  if (sought.length === 0) return undefined;
  const clauses = query.clauses.map((clause) => {
    if (!sought.includes(clause)) return clause;
    return { term: clause.term, fields: FIELD.title, isWhole: isWhole || clause.isWhole };
  });
  return { ...query, clauses };
}

async function exactTitles(
  scanner: Scanner,
  books: CatalogueStore,
  text: string,
  query: SearchQuery,
): Promise<SearchMatch[]> {
  const wholeInTitle = inTitle(query, true);
  if (!wholeInTitle) return [];
  // A title is filed without its article, which the text may have: "The Hobbit", "L’Étranger".
  const title = text.replace(/^\s*title:/i, '');
  const keys = new Set([title, title.replace(/^[\s"“]*\p{L}{1,4}[ '’]/u, '')].map(sortKey));
  const ids = [];
  for (const key of keys) ids.push(...(await books.withTitleKey(key)));
  return scanner.check(wholeInTitle, ids);
}

/** The best `count`. A page wants few of many, so the rest are dropped unsorted. */
function byScore(matches: SearchMatch[], exact: Set<number>, count: number): number[] {
  const keys = new Float64Array(Math.min(2 * count, matches.length) + 1);
  let length = 0;
  let worstKept = Infinity;
  for (const { id, score } of matches) {
    const key = (2 * EXACT_TITLE - score - (exact.has(id) ? EXACT_TITLE : 0)) * IDS + id;
    if (key > worstKept) continue;
    keys[length++] = key;
    if (length < keys.length) continue;
    worstKept = keys.sort()[count - 1] ?? 0;
    length = count;
  }
  const best = keys.subarray(0, length).sort().subarray(0, count);
  return Array.from(best, (key) => key - Math.floor(key / IDS) * IDS);
}

import type { CatalogueStore, SortOrder, SortPosition, SortColumn } from './catalogue-store.js';
import { asksForCopies, type SearchQuery } from './query.js';
import type { Ranked } from './ranking.js';
import { inReadingOrder } from './reading-order.js';
import { type Scanner, WINDOW } from './scanner.js';
import { SORT_COLUMNS } from './sort-columns.js';

export type Sort = keyof typeof SORT_COLUMNS | 'series';

interface Request {
  query: SearchQuery;
  sort: Sort;
  order: SortOrder;
  count: number;
  /** Leaves out the books up to this place in the order. Not for reading order. */
  after?: SortPosition;
}

/** How many matches the postings give in the time that it takes to check one book's entry. */
const POSTINGS_PER_ENTRY = 40;

/**
 * With few matches it is quickest to collect and sort them; with many, to scan the sort column's
 * index until a page is full. The two plans are interleaved, and the first to finish answers.
 */
export async function sortMatches(
  scanner: Scanner,
  books: CatalogueStore,
  { query, sort, order, count, after }: Request,
): Promise<Ranked> {
  const walk =
    sort === 'series' ? undefined : createWalk(books, SORT_COLUMNS[sort], order, count, after);
  const pace = query.phrases.length > 0 || asksForCopies(query) ? 1 : POSTINGS_PER_ENTRY;
  const check = async (ids: number[]) => (await scanner.check(query, ids)).map(({ id }) => id);
  const size = scanner.segments.reduce((sum, segment) => sum + segment.books, 0);

  const gathered: number[] = [];
  for await (const batch of scanner.scan(query)) {
    for (const match of batch) gathered.push(match.id);
    const walked = gathered.length > WINDOW && (await walk?.(gathered.length / pace, check));
    if (walked) return { ids: walked, found: WINDOW + 1 };
  }

  const found = Math.min(gathered.length, WINDOW + 1);
  if (sort === 'series') return { ids: await inReadingOrder(books, gathered, order), found };
  if (gathered.length > WINDOW && (count * size) / gathered.length < 2 * gathered.length) {
    const all = new Set(gathered);
    const walked = await walk?.(3 * all.size, async (ids) => ids.filter((id) => all.has(id)));
    if (walked) return { ids: walked, found };
  }
  return { ids: await books.sort(gathered, SORT_COLUMNS[sort], order, count, after), found };
}

/** Continues the index scan, up to `budget` books in all. Gives the ids once it has enough. */
type Walk = (
  budget: number,
  matching: (ids: number[]) => Promise<number[]>,
) => Promise<number[] | undefined>;

function createWalk(
  books: CatalogueStore,
  column: SortColumn,
  order: SortOrder,
  count: number,
  after: SortPosition | undefined,
): Walk {
  const ids: number[] = [];
  let passed = 0;
  let last = after;
  return async (budget, matching) => {
    while (passed < budget) {
      const stride = Math.min(Math.max(2 * count, Math.ceil(passed / 2)), 2 * WINDOW);
      const positions = await books.walk(column, order, stride, last);
      ids.push(...(await matching(positions.map((position) => position.id))));
      if (ids.length >= count || positions.length === 0) return ids;
      passed += positions.length;
      last = positions.at(-1);
    }
    return undefined;
  };
}

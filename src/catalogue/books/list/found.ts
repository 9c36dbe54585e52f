import type { InTurn } from '../../../base/one-at-a-time.js';
import { PAGE_SIZE, pageCount } from '../../../base/paging.js';
import { WINDOW } from '../../search/scanner.js';
import type { Criteria, Near, Search } from '../../search/service.js';
import { fromCursor, type Position } from './cursor.js';
import type { ListQuery } from './schema.js';
import type { ListedRow, ListStore } from './store.js';

/** With `near`, a search that finds little is forgiven. */
export type PageQuery = ListQuery & { near?: boolean };

/** The rows of a page, and whether there are others on either side. */
export interface Slice {
  rows: (ListedRow & Position)[];
  /** Unknown after a jump to a letter. */
  page: number | undefined;
  hasPrevious: boolean;
  hasNext: boolean;
  /** Nothing lay beyond the cursor, so this is another page than the one asked for. */
  isPastEnd?: boolean;
}

export interface FoundSlice extends Slice {
  total: number;
  totalIsExact: boolean;
  /** Whether its neighbours are reached by a cursor. A short or a ranked list has only numbers. */
  hasCursors: boolean;
  near: Near | undefined;
  labelled: number | undefined;
}

interface Needs {
  search: Search;
  store: ListStore;
  countBooks: () => Promise<number>;
  /** For a far page with only its number, which passes every match before it. */
  inTurn: InTurn;
}

const LAST_COUNTED = pageCount(WINDOW);

/** A page of a search. Past its end, this gives the last page of those that are counted. */
export async function findSlice(
  needs: Needs,
  query: PageQuery,
  criteria: Criteria,
): Promise<FoundSlice> {
  const { text, filters, isStaff } = criteria;
  const { page = 1, order = 'asc' } = query;
  const goTo = (number: number) =>
    findSlice(needs, { ...query, page: number, after: undefined, before: undefined }, criteria);

  const sort = query.sort ?? (text ? undefined : filters.series ? 'series' : 'title');
  const column = sort === 'series' ? undefined : sort;
  const before = column && fromCursor(query.before, column);
  const from = before ?? (column && fromCursor(query.after, column));
  const offset = from ? 0 : (page - 1) * PAGE_SIZE;
  if (offset >= WINDOW && offset >= (await needs.countBooks())) return goTo(LAST_COUNTED);

  let rows: Slice['rows'] = [];
  const find = () =>
    needs.search.find({
      text,
      filters,
      isStaff,
      isForgiving: query.near && !from,
      sort,
      order: !before ? order : order === 'asc' ? 'desc' : 'asc',
      after: from && { id: from.id, sorted: from.key },
      offset,
      limit: PAGE_SIZE + 1,
      existing: async (ids) => (rows = await needs.store.byIds(ids, column)).map(({ id }) => id),
    });
  const { ids, total, totalIsExact, near, labelled } = await (offset < WINDOW
    ? find()
    : needs.inTurn(find));
  const hasMore = ids.length > PAGE_SIZE;
  if (before && !hasMore) return goTo(1);
  if (ids.length === 0 && (from || page > pageCount(total))) {
    return { ...(await goTo(pageCount(total))), isPastEnd: true };
  }

  rows = rows.slice(0, PAGE_SIZE);
  return {
    rows: before ? rows.reverse() : rows,
    page: from ? query.page : page,
    hasPrevious: page > 1 || !!from,
    hasNext: hasMore,
    total,
    totalIsExact,
    hasCursors: !!column && (!totalIsExact || !!from),
    near,
    labelled,
  };
}

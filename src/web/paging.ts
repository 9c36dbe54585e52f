import type { KeysetPage } from '../base/keyset-page.js';
import { pageCount } from '../base/paging.js';
import { withQuery, type Query } from '../base/site.js';

type Step =
  | { kind: 'page'; number: number; path: string }
  | { kind: 'current'; number: number }
  | { kind: 'first' | 'last'; path: string }
  | { kind: 'gap' };

/** What the partial `_pager` shows. */
export interface Pager {
  /** Unknown after a jump to a letter. */
  page: number | undefined;
  previous: string | undefined;
  next: string | undefined;
  /** The first, the last and the neighbours. */
  steps: Step[];
}

interface Position {
  path: string;
  /** The list's state, which every link keeps. */
  query: Query;
  page: number | undefined;
  /** Unknown when a search stopped counting. */
  lastPage: number | undefined;
  hasPrevious: boolean;
  hasNext: boolean;
  /** What each link carries so that the database need not count its way there. */
  cursors?: { previous: Query; next: Query; last: Query };
}

/** The pager of a list that is read by offset. */
export function numberedPager(path: string, query: Query, page: number, total: number): Pager {
  const lastPage = pageCount(total);
  return pager({ path, query, page, lastPage, hasPrevious: page > 1, hasNext: page < lastPage });
}

export function pager(position: Position): Pager {
  const { path, query, page, lastPage, hasPrevious, hasNext, cursors } = position;
  const first = withQuery(path, query);
  const to = (number: number | undefined, cursor?: Query): string =>
    number === 1 ? first : withQuery(withQuery(first, { page: number }), cursor);

  const previous = hasPrevious ? to(page && page - 1, cursors?.previous) : undefined;
  const next = hasNext ? to(page && page + 1, cursors?.next) : undefined;
  const last = to(lastPage, cursors?.last);

  const steps: Step[] = [];
  if (page === undefined) {
    if (previous) steps.push({ kind: 'first', path: first });
    if (next && lastPage) steps.push({ kind: 'last', path: last });
    return { page, previous, next, steps };
  }

  if (page > 2) steps.push({ kind: 'page', number: 1, path: first });
  if (page > 3) steps.push({ kind: 'gap' });
  if (previous) steps.push({ kind: 'page', number: page - 1, path: previous });
  steps.push({ kind: 'current', number: page });
  if (next) steps.push({ kind: 'page', number: page + 1, path: next });
  if (next && (lastPage ?? Infinity) > page + 2) steps.push({ kind: 'gap' });
  if (lastPage && lastPage > page + 1) steps.push({ kind: 'page', number: lastPage, path: last });
  return { page, previous, next, steps };
}

/** What the partial `_sort-headings` shows of a column. */
export interface SortHeading {
  /** A message key. */
  label: string;
  path: string;
  direction: 'ascending' | 'descending' | undefined;
}

/** A link for each sortable column: to page 1, and the other way round for the current one. */
export function sortHeadings(
  path: string,
  query: Query & { sort?: string; order?: 'asc' | 'desc' },
  columns: { sort: string; label: string }[],
): SortHeading[] {
  const { sort: currentSort, order: currentOrder, ...rest } = query;
  const unsorted = withQuery(path, rest);
  const current = currentOrder === 'desc' ? 'descending' : 'ascending';
  return columns.map(({ sort, label }) => {
    const direction = sort === currentSort ? current : undefined;
    const order = direction === 'ascending' ? 'desc' : 'asc';
    return { label, path: withQuery(unsorted, { sort, order }), direction };
  });
}

/** For a list that has the newest first, and no page numbers. */
export function keysetPager(
  path: string,
  query: Query,
  { newer, older }: KeysetPage<unknown>,
): Pager {
  return {
    page: undefined,
    previous: newer && withQuery(path, { ...query, ...newer }),
    next: older && withQuery(path, { ...query, ...older }),
    steps: newer ? [{ kind: 'first', path: withQuery(path, query) }] : [],
  };
}

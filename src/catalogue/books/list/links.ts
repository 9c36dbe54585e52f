import { pageCount } from '../../../base/paging.js';
import { paths } from '../../../base/paths/index.js';
import { type Query } from '../../../base/site.js';
import type { Translator } from '../../../platform/messages/translator.js';
import { pager, sortHeadings, type Pager, type SortHeading } from '../../../web/paging.js';
import { END } from './cursor.js';
import { filtersOf, searchOf, type ListQuery } from './schema.js';
import type { BookPage } from './service.js';

/** What every link of a list keeps: all but the place in it. */
export function stateOf(query: ListQuery): Query & Pick<ListQuery, 'sort' | 'order'> {
  const { q, sort, order, view, filters, exact } = query;
  return { q, ...filtersOf(query), sort, order, view, filters, exact };
}

export function listTitle(t: Translator, query: ListQuery): string {
  const kind = (['q', 'series', 'author', 'tag'] as const).find((name) => query[name]);
  return kind ? t(`books.list.${kind}`, { value: query[kind] ?? '' }) : t('books.list.title');
}

const COLUMNS = ['title', 'author', 'publisher', 'year', 'callNumber'].map((sort) => ({
  sort,
  label: `books.sorts.${sort}`,
}));

export type HiddenFields = [name: string, value: Query[string]][];

export interface ListLinks {
  state: Query;
  isEmptyCatalogue: boolean;
  canSelectAll: boolean;
  /** The search and its filters, for a form that acts on all that it finds. */
  searched: HiddenFields;
  /** What a new search keeps. It is ranked afresh. */
  kept: HiddenFields;
  headings: SortHeading[];
  /** A library that uses none has no such column. */
  hasCallNumbers: boolean;
  newest: string;
  export: string;
  jumpPath: string | undefined;
  pager: Pager;
}

/** A list's path, ending where the letter to jump to goes. */
export const jumpPathOf = (path: string): string => `${path}${path.includes('?') ? '&' : '?'}from=`;

export function canSelectAll(query: ListQuery, found: BookPage): boolean {
  return found.totalIsExact && found.total > found.entries.length && searchOf(query) !== undefined;
}

/** The pager, the sortable headings and the other ways to change a list. */
export function listLinks(query: ListQuery, found: BookPage, ticks?: Query): ListLinks {
  const state = stateOf(query);
  const search = searchOf(query);
  const sort = query.sort ?? (query.q || query.series ? undefined : 'title');
  const hasLetters =
    !search &&
    sort !== 'year' &&
    sort !== 'added' &&
    sort !== 'callNumber' &&
    pageCount(found.total) > 3;
  const hasCallNumbers = sort === 'callNumber' || found.entries.some((book) => book.callNumber);
  const columns = hasCallNumbers ? COLUMNS : COLUMNS.slice(0, -1);
  const searched = { q: query.q, ...search?.filters };

  return {
    state,
    isEmptyCatalogue: !search && found.total === 0 && found.entries.length === 0,
    canSelectAll: canSelectAll(query, found),
    searched: fieldsOf(searched),
    kept: fieldsOf({ view: query.view, filters: query.filters, ...search?.filters }),
    headings: sortHeadings(paths.books(), { ...state, ...ticks, sort }, columns),
    hasCallNumbers,
    newest: paths.books({ ...state, sort: 'added', order: 'desc' }),
    export: paths.export(searched),
    jumpPath: hasLetters ? jumpPathOf(paths.books({ ...state, ...ticks, sort })) : undefined,
    pager: pagerOf(ticks ? { ...state, ...ticks } : state, found),
  };
}

function pagerOf(state: Query, found: BookPage): Pager {
  const { first, last } = found.cursors ?? {};
  return pager({
    page: found.page,
    hasPrevious: found.hasPrevious,
    hasNext: found.hasNext,
    path: paths.books(),
    query: state,
    lastPage: found.totalIsExact ? pageCount(found.total) : undefined,
    cursors: found.cursors && {
      previous: { before: first },
      next: { after: last },
      last: { before: END },
    },
  });
}

export function fieldsOf(query: Query): HiddenFields {
  return Object.entries(query).filter(([, value]) => value !== undefined);
}

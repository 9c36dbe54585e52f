import { pageCount } from '../../../base/paging.js';
import { paths } from '../../../base/paths/index.js';
import { type Query } from '../../../base/site.js';
import type { Translator } from '../../../platform/messages/translator.js';
import { pager, sortHeadings, type Pager } from '../../../web/paging.js';
import { END } from './cursor.js';
import { BOOK_SORTS, searchOf, type ListQuery } from './schema.js';
import type { BookPage } from './service.js';

/** Every name is required, so that the type checker notices a new filter that is left out. */
type ListState = {
  [Name in Exclude<keyof ListQuery, 'page' | 'from' | 'after' | 'before'>]: ListQuery[Name];
};

/** What every link of a list keeps: all but the place in it. */
export function stateOf(query: ListQuery): Query & ListState {
  const { q, author, tag, language, series, year, available, placeId } = query;
  const { sort, order, view, filters } = query;
  // With every name present, a copy that changes one of them is many times quicker to make.
  return { q, author, tag, language, series, year, available, placeId, sort, order, view, filters };
}

export function listTitle(t: Translator, query: ListQuery): string {
  const kind = (['q', 'series', 'author', 'tag'] as const).find((name) => query[name]);
  return kind ? t(`books.list.${kind}`, { value: query[kind] ?? '' }) : t('books.list.title');
}

/** The pager, the sortable headings and the other ways to change a list. */
export function listLinks(query: ListQuery, found: BookPage): object {
  const state = stateOf(query);
  const search = searchOf(query);
  const sort = query.sort ?? (query.q || query.series ? undefined : 'title');
  const hasLetters = !search && sort !== 'year' && sort !== 'added' && pageCount(found.total) > 3;

  return {
    state,
    isEmptyCatalogue: !search && found.total === 0 && found.entries.length === 0,
    canSelectAll: search && found.totalIsExact && found.total > found.entries.length,
    searched: fieldsOf({ q: query.q, ...search?.filters }),
    // A new search keeps the filters, and is ranked afresh.
    kept: fieldsOf({ view: query.view, filters: query.filters, ...search?.filters }),
    headings: sortHeadings(paths.books(), { ...state, sort }, BOOK_SORTS),
    newest: paths.books({ ...state, sort: 'added', order: 'desc' }),
    otherView: paths.books({ ...state, view: query.view ? undefined : 'grid' }),
    jumpPath: hasLetters && `${paths.books({ ...state, sort })}&from=`,
    pager: pagerOf(state, found),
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

function fieldsOf(query: Query): [string, unknown][] {
  return Object.entries(query).filter(([, value]) => value !== undefined);
}

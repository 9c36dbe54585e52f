import type { FastifyInstance } from 'fastify';
import { hasRole } from '../../../base/access.js';
import { Invalid } from '../../../base/errors.js';
import { kindName } from '../../../base/kinds.js';
import { paths } from '../../../base/paths/index.js';
import { withQuery } from '../../../base/site.js';
import { lettersOf } from '../../../base/text/alphabets.js';
import type { Preferences } from '../../../platform/preferences/service.js';
import { typedValues } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import type { Places } from '../../places/service.js';
import type { Search } from '../../search/service.js';
import { filterLinks, IN_MENU } from './filter-links.js';
import { layoutOf } from './layout.js';
import { canSelectAll, jumpPathOf, listLinks, listTitle } from './links.js';
import { nearNotice } from './near-notice.js';
import { listInput, nameListInput, searchOf } from './schema.js';
import type { BookList } from './service.js';
import { ticksOnPage } from './ticks.js';
import type { BookListView, NameListView, SearchRefusedView } from './views.js';

const NAME_LISTS = { author: paths.authors(), series: paths.series(), tag: paths.tags() } as const;

interface Needs {
  bookList: BookList;
  search: Search;
  places: Places;
  preferences: Preferences;
}

export function bookListRoutes(app: FastifyInstance, needs: Needs): void {
  const { bookList, search, places, preferences } = needs;
  const letters = async () => lettersOf((await preferences.get()).alphabet);
  const reader = allow('reader');

  app.get('/books', reader, async (request, reply) => {
    const query = listInput.parse(request.query);
    const isStaff = hasRole(request.actor, 'librarian');
    const opening = isStaff ? undefined : await bookList.opening(query);
    const found =
      opening ??
      (await bookList.page({ ...query, near: !query.exact }, isStaff).catch((error: unknown) => {
        if (error instanceof Invalid) return error;
        throw error;
      }));
    if (found instanceof Invalid) {
      return reply
        .code(422)
        .view<SearchRefusedView>('catalogue/books/search-refused', { q: query.q, reason: found });
    }

    // Counting for the filters costs several times the search itself, so it waits to be asked for.
    const wanted = searchOf(query) ?? { text: '', filters: {} };
    const ids = found.entries.map(({ id }) => id);
    const facets =
      query.filters &&
      (await (found.near
        ? search.facetsOf(ids, isStaff)
        : search.facets({ ...wanted, isStaff }, IN_MENU + 1)));
    const allPlaces = query.filters || query.placeId ? await places.all() : [];
    const ticks = hasRole(request.actor, 'librarian')
      ? ticksOnPage(request, found.entries, canSelectAll(query, found))
      : undefined;
    return reply.view<BookListView>('catalogue/books/list', {
      q: query.q,
      ...layoutOf(request, query),
      skipsDigits: opening !== undefined,
      found,
      title: listTitle(request.t, query),
      // With the sort named, the pager's first page is page 1, and not the opening again.
      ...listLinks(opening ? { ...query, sort: 'title' } : query, found, ticks?.query),
      ticks,
      letters: await letters(),
      filters: filterLinks(request, query, facets, allPlaces, found.near !== undefined),
      near: nearNotice(request.t, query, found),
      didYouMean:
        query.q && query.exact && found.total === 0
          ? await search.didYouMean(query.q, isStaff)
          : null,
    });
  });

  app.get('/books/suggestions', reader, async (request) => {
    const { q = '' } = typedValues(request.query);
    const suggestions = await search.suggest(q, hasRole(request.actor, 'librarian'));
    return suggestions.map(({ kind, text, bookId, recordKind }) => ({
      text,
      kind: recordKind ? kindName(recordKind, request) : request.t(`books.kinds.${kind}`),
      url: app.site.url(bookId ? paths.bookById(bookId) : paths.books({ [kind]: text })),
    }));
  });

  for (const kind of ['author', 'series', 'tag'] as const) {
    const path = NAME_LISTS[kind];

    app.get(path, reader, async (request, reply) => {
      const window = { ...nameListInput.parse(request.query), limit: 120 };
      const { entries, previous, next } = await search.browse(kind, window);
      const pager = {
        page: undefined,
        previous: previous ? withQuery(path, { before: previous }) : undefined,
        next: next ? withQuery(path, { after: next }) : undefined,
        steps: [],
      };
      return reply.view<NameListView>('catalogue/books/names', {
        kind,
        lists: NAME_LISTS,
        from: window.from,
        jumpPath: jumpPathOf(path),
        popular: kind === 'tag' && !previous && !window.from ? await search.popularTags(24) : [],
        letters: await letters(),
        entries,
        pager,
      });
    });
  }
}

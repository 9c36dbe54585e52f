import type { FastifyInstance } from 'fastify';
import { hasRole } from '../../../base/access.js';
import { NotFound } from '../../../base/errors.js';
import { paths } from '../../../base/paths/index.js';
import { withQuery } from '../../../base/site.js';
import { lettersOf } from '../../../base/text/alphabets.js';
import type { Preferences } from '../../../platform/preferences/service.js';
import { allow } from '../../../web/guard.js';
import type { Places } from '../../places/service.js';
import { FACET_KINDS, isNameKind } from '../../search/fields.js';
import { isOwnFilter } from '../../search/own-filters.js';
import type { Search } from '../../search/service.js';
import { chosenLinks, labelOf, valueLinks } from './filter-links.js';
import { jumpPathOf, stateOf } from './links.js';
import { listInput, searchOf } from './schema.js';
import type { FilterValuesView } from './views.js';

const PAGE_SIZE = 120;

interface Needs {
  search: Search;
  places: Places;
  preferences: Preferences;
}

/** Every value of one filter, for a list that has more than its menu holds. */
export function filterValueRoutes(app: FastifyInstance, needs: Needs): void {
  const { search, places, preferences } = needs;

  app.get<{ Params: { kind: string } }>(
    '/filters/:kind',
    allow('reader'),
    async (request, reply) => {
      const { kind: asked } = request.params;
      const kind = isOwnFilter(asked) ? asked : FACET_KINDS.find((known) => known === asked);
      if (!kind) throw new NotFound();
      const query = { ...listInput.parse(request.query), [kind]: undefined };
      const wanted = searchOf(query) ?? { text: '', filters: {} };
      const criteria = { ...wanted, isStaff: hasRole(request.actor, 'librarian') };
      const { entries, previous, next } = await search.browse(
        kind,
        { ...query, limit: PAGE_SIZE },
        criteria,
      );

      const state = stateOf(query);
      const path = paths.filterValues(kind, state);
      const chosen = chosenLinks(request, query, query.placeId ? await places.all() : []);
      return reply.view<FilterValuesView>('catalogue/books/filter-values', {
        label: labelOf(request, kind),
        within: [...(query.q ? [query.q] : []), ...chosen.map(({ text }) => text)],
        links: valueLinks(request, state, kind, entries),
        listPath: paths.books(state),
        jumpPath: isNameKind(kind) && (previous ?? next) ? jumpPathOf(path) : undefined,
        letters: lettersOf((await preferences.get()).alphabet),
        pager: {
          page: undefined,
          previous: previous ? withQuery(path, { before: previous }) : undefined,
          next: next ? withQuery(path, { after: next }) : undefined,
          steps: [],
        },
      });
    },
  );
}

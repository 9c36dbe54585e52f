import type { FastifyRequest } from 'fastify';
import { hasRole } from '../../../base/access.js';
import { kindName } from '../../../base/kinds.js';
import { paths } from '../../../base/paths/index.js';
import type { Query } from '../../../base/site.js';
import { isOwnFilter, ownNameOf } from '../../search/own-filters.js';
import type { Facets, ValueCount } from '../../search/service.js';
import { fieldsOf, stateOf, type HiddenFields } from './links.js';
import { filtersOf, type ListQuery } from './schema.js';

/** So many of a filter's values stand in its menu. The others are on a page of their own. */
export const IN_MENU = 8;

export interface FilterLink {
  text: string;
  path: string;
}

export type ValueLink = FilterLink & Pick<ValueCount, 'count'>;

interface Menu {
  kind: string;
  label: string;
  links: ValueLink[];
  /** Set if there may be more values than those. */
  allPath: string | undefined;
}

export interface FilterLinks {
  chosen: FilterLink[];
  offered: Menu[];
  /** What the form for a range of years keeps, and holds. */
  years: { kept: HiddenFields; from: number | undefined; to: number | undefined };
  availablePath: string | undefined;
  morePath: string | undefined;
  /** For a librarian, the names that the list is filtered by. */
  renamable: { name: string; path: string }[];
}

type Places = { id: number; name: string }[];

/** The filters in force, each with the link that lifts it, and those that would narrow the list. */
export function filterLinks(
  request: FastifyRequest,
  query: ListQuery,
  facets: Facets | undefined,
  places: Places,
  isNear: boolean,
): FilterLinks {
  const state = stateOf(query);
  const { yearFrom, yearTo, ...others } = state;

  function menuOf(kind: string, values: ValueCount[]): Menu {
    const mayHaveMore = values.length > IN_MENU || values.some(({ count }) => count === null);
    return {
      kind,
      label: labelOf(request, kind),
      links: valueLinks(request, state, kind, isNear ? values : values.slice(0, IN_MENU)),
      allPath: mayHaveMore && !isNear ? paths.filterValues(kind, state) : undefined,
    };
  }

  const offered = Object.entries(facets ?? {})
    .filter(([kind, values]) => values.length > 0 || (kind === 'year' && (yearFrom ?? yearTo)))
    .map(([kind, values]) => menuOf(kind, values));
  if (facets && places.length > 1) offered.push(placeMenu(request, state, places));

  return {
    chosen: chosenLinks(request, query, places),
    offered: offered.filter(({ kind }) => state[kind] === undefined),
    years: { kept: fieldsOf(others), from: query.yearFrom, to: query.yearTo },
    availablePath: query.available ? undefined : paths.books({ ...state, available: true }),
    renamable: hasRole(request.actor, 'librarian') ? renameLinks(query) : [],
    morePath: facets ? undefined : paths.books({ ...state, filters: 'all' }),
  };
}

function renameLinks(query: ListQuery): FilterLinks['renamable'] {
  return (['author', 'series', 'tag'] as const).flatMap((kind) => {
    const name = query[kind];
    return name ? { name, path: paths.rename({ kind, from: name }) } : [];
  });
}

export function valueLinks(
  request: FastifyRequest,
  state: Query,
  kind: string,
  values: ValueCount[],
): ValueLink[] {
  return values.map(({ value, count }) => ({
    text: nameOf(request, kind, value),
    count,
    path: paths.books({ ...state, [kind]: value }),
  }));
}

function placeMenu({ t }: FastifyRequest, state: Query, places: Places): Menu {
  const links = places.map(({ id, name }) => ({
    text: name,
    count: null,
    path: paths.books({ ...state, placeId: id }),
  }));
  return { kind: 'placeId', label: t('books.kinds.placeId'), links, allPath: undefined };
}

export function chosenLinks(
  request: FastifyRequest,
  query: ListQuery,
  places: Places,
): FilterLink[] {
  const { t } = request;
  function describe(kind: string, value: string): string {
    if (kind === 'available') return t('books.filters.available');
    if (kind === 'yearFrom' || kind === 'yearTo')
      return t(`books.filters.${kind}`, { year: nameOf(request, 'year', value) });
    const place = kind === 'placeId' && places.find(({ id }) => String(id) === value);
    const name = place ? place.name : nameOf(request, kind, value);
    return t('books.filters.chosen', { kind: labelOf(request, kind), value: name });
  }

  return Object.entries(filtersOf(query)).map(([kind, value]) => ({
    text: describe(kind, String(value)),
    path: paths.books({ ...stateOf(query), [kind]: undefined }),
  }));
}

export function labelOf({ t }: FastifyRequest, kind: string): string {
  return isOwnFilter(kind) ? ownNameOf(kind) : t(`books.kinds.${kind}`);
}

function nameOf(request: FastifyRequest, kind: string, value: string): string {
  const { t, format } = request;
  if (kind === 'kind') return kindName(value, request);
  if (kind === 'year' && Number(value) < 0) return t('books.yearBce', { year: -Number(value) });
  return kind === 'language' ? format.language(value) : value;
}

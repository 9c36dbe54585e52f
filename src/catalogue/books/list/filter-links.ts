import type { FastifyRequest } from 'fastify';
import { paths } from '../../../base/paths/index.js';
import type { Facets } from '../../search/service.js';
import { stateOf } from './links.js';
import { searchOf, type ListQuery } from './schema.js';

interface FilterLink {
  text: string;
  path: string;
}

export interface FilterLinks {
  chosen: FilterLink[];
  offered: { kind: string; links: (FilterLink & { count: number })[] }[];
  availablePath: string | undefined;
  morePath: string | undefined;
}

/** The filters in force, each with the link that lifts it, and those that would narrow the list. */
export function filterLinks(
  { t, format }: FastifyRequest,
  query: ListQuery,
  facets: Facets | undefined,
  places: { id: number; name: string }[],
): FilterLinks {
  const state = stateOf(query);
  const pathWith = (kind: string, value?: string): string =>
    paths.books({ ...state, [kind]: value });

  function nameOf(kind: string, value: string): string {
    if (kind === 'placeId') return places.find(({ id }) => String(id) === value)?.name ?? value;
    return kind === 'language' ? format.language(value) : value;
  }

  function describe(kind: string, value: string): string {
    if (kind === 'available') return t('books.filters.available');
    return t('books.filters.chosen', {
      kind: t(`books.kinds.${kind}`),
      value: nameOf(kind, value),
    });
  }

  const chosen = Object.entries(searchOf(query)?.filters ?? {})
    .filter(([, value]) => value !== undefined)
    .map(([kind, value]) => ({ text: describe(kind, String(value)), path: pathWith(kind) }));

  const placeId =
    places.length > 1 ? places.map(({ id }) => ({ value: String(id), count: 0 })) : [];
  const offered = Object.entries(facets ? { ...facets, placeId } : {})
    .filter(([kind, values]) => state[kind] === undefined && values.length > 0)
    .map(([kind, values]) => ({
      kind,
      links: values.map(({ value, count }) => ({
        text: nameOf(kind, value),
        count,
        path: pathWith(kind, value),
      })),
    }));

  return {
    chosen,
    offered,
    availablePath: query.available ? undefined : pathWith('available', 'true'),
    morePath: facets ? undefined : pathWith('filters', 'all'),
  };
}

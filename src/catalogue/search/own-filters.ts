// The library's own fields as filters. Each goes by `field:` and its name.
import { OWN_PREFIX, fieldNamed, type OwnField } from '../own-fields/field.js';
import {
  rowsOf,
  commonestFirst,
  type Tally,
  toValueCount,
  uncounted,
  type ValueCount,
} from './facets.js';
import { OWN_FACET } from './fields.js';
import { ownKeyRange } from './own-key.js';
import type { Filters } from './query.js';
import type { ValueRow, ValueStore } from './value-store.js';

export type OwnFilter = `${typeof OWN_PREFIX}${string}`;

export const isOwnFilter = (name: string): name is OwnFilter => name.startsWith(OWN_PREFIX);
export const ownNameOf = (filter: OwnFilter): string => filter.slice(OWN_PREFIX.length);

/** No field has this id. */
const UNKNOWN = 0;

/** A field that is gone, or not for this person, matches no book: a bulk action must not widen. */
export function byFieldId(filters: Filters, visible: OwnField[]): Filters {
  const chosen = Object.keys(filters).filter(isOwnFilter);
  const idOf = (filter: OwnFilter) => fieldNamed(visible, ownNameOf(filter))?.id ?? UNKNOWN;
  return {
    ...filters,
    fields: Object.fromEntries(chosen.map((one) => [idOf(one), filters[one] ?? ''])),
  };
}

/** A field's commonest values among the matches, or else in the whole catalogue. */
export async function ownValues(
  values: ValueStore,
  field: OwnField,
  found: Tally | undefined,
  limit: number,
): Promise<ValueRow[]> {
  const range = ownKeyRange(field.id);
  if (!found) return values.commonest(OWN_FACET, limit, range);
  const chosen = [...found.counts]
    .filter(([value]) => value.startsWith(OWN_FACET + range.from))
    .sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
  const keys = chosen.slice(0, limit).map(([value]) => value);
  return (await rowsOf(values, keys, found.counts)).sort(commonestFirst);
}

/** Choices as the library lists them, and numbers by size. None for text. */
export function rankIn({ type, choices }: OwnField): ((value: string) => number) | undefined {
  if (type === 'text') return undefined;
  const rank = type === 'number' ? Number : (value: string) => choices.indexOf(value);
  return (value) => rank(value) || 0;
}

export async function ownFacets(
  values: ValueStore,
  fields: OwnField[],
  found: Tally | undefined,
  limit: number,
): Promise<Record<OwnFilter, ValueCount[]>> {
  const facets: Record<OwnFilter, ValueCount[]> = {};
  for (const field of fields) {
    const counts = (await ownValues(values, field, found, limit)).map(toValueCount);
    const rank = counts.length < limit && rankIn(field);
    if (rank) counts.sort((a, b) => rank(a.value) - rank(b.value));
    facets[`${OWN_PREFIX}${field.name}`] =
      found?.isWhole === false ? counts.map(uncounted) : counts;
  }
  return facets;
}

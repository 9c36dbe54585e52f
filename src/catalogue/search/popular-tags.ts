import { commonestFirst, toValueCount, type ValueCount } from './facets.js';
import { FACET } from './fields.js';
import type { ValueStore } from './value-store.js';

export async function popularTags(values: ValueStore, limit: number): Promise<ValueCount[]> {
  const rows = await values.commonest(FACET.tag, limit);
  return rows
    .filter(({ books }) => books > 1)
    .sort(commonestFirst)
    .map(toValueCount);
}

import { commonestFirst } from './facets.js';
import { FACET } from './fields.js';
import type { ValueStore } from './value-store.js';

export interface PopularTag {
  value: string;
  count: number;
}

export async function popularTags(values: ValueStore, limit: number): Promise<PopularTag[]> {
  const rows = await values.commonest(FACET.tag, limit);
  return rows
    .filter(({ books }) => books > 1)
    .sort(commonestFirst)
    .map(({ value, books }) => ({ value, count: books }));
}

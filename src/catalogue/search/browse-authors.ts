import { FACET, REFILED } from './fields.js';
import { valueKey } from './value-key.js';
import type { ValueRow, ValueStore } from './value-store.js';

export type Beside = (side: '<' | '>=' | '>', key: string, limit: number) => Promise<ValueRow[]>;

/** The authors in filing order: those under their usual key, merged with those filed elsewhere. */
export function authorsBeside(values: ValueStore): Beside {
  return async (side, key, limit) => {
    const usual = await values.beside(FACET.author, side, key, limit);
    const refiled = await values.beside(REFILED.to, side, key, limit);
    if (refiled.length === 0) return usual;

    // One book's filing form moves all of that author's books, so they are counted by the name.
    const keys = refiled.map(({ value }) => valueKey('author', value));
    const named = await values.withKeys([FACET.author], keys);
    const counted = refiled.map((row, i) => ({
      ...(named.find(({ value_key }) => value_key === keys[i]) ?? row),
      value_key: row.value_key,
    }));
    const direction = side === '<' ? -1 : 1;
    const bytes = (row: ValueRow): Buffer => Buffer.from(row.value_key);
    return [...usual, ...counted]
      .sort((one, other) => direction * bytes(one).compare(bytes(other)))
      .slice(0, limit);
  };
}

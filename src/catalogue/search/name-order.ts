import { FACET, type NameKind, REFILED } from './fields.js';
import { valueKey } from './value-key.js';
import type { Side, ValueRow, ValueStore } from './value-store.js';

export type Beside = (side: Side, key: string, limit: number) => Promise<ValueRow[]>;

/** Names in filing order: those under their usual key, merged with those filed elsewhere. */
export function namesBeside(values: ValueStore, kind: NameKind): Beside {
  return async (side, key, limit) => {
    const usual = await values.beside(FACET[kind], side, key, limit, REFILED[kind].from);
    const refiled = await values.beside(REFILED[kind].to, side, key, limit);
    if (refiled.length === 0) return usual;

    // One book's filing form moves all of that name's books, so they are counted by the name.
    const keys = refiled.map(({ value }) => valueKey(kind, value));
    const named = await values.withKeys([FACET[kind]], keys);
    const counted = refiled.map((row, i) => ({
      ...(named.find(({ value_key }) => value_key === keys[i]) ?? row),
      value_key: row.value_key,
    }));
    return besideAmong([...usual, ...counted])(side, key, limit);
  };
}

/** The same for values that are at hand. */
export function besideAmong(rows: ValueRow[]): Beside {
  const keyed = rows.map((row) => ({ row, bytes: Buffer.from(row.value_key) }));
  keyed.sort((one, other) => one.bytes.compare(other.bytes));
  return async (side, key, limit) => {
    const from = Buffer.from(key);
    const before = keyed.filter(({ bytes }) => bytes.compare(from) < (side === '>' ? 1 : 0)).length;
    const nearest = side === '<' ? keyed.slice(0, before).reverse() : keyed.slice(before);
    return nearest.slice(0, limit).map(({ row }) => row);
  };
}

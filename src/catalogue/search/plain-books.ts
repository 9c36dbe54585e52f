// Most records are plain books, so the index holds no kind for them, and they are counted as the rest.
import { PLAIN_KIND } from '../../base/kinds.js';
import { counter } from '../../platform/db/counters.js';
import type { Database } from '../../platform/db/database.js';
import { FACET } from './fields.js';
import { valueKey } from './value-key.js';
import type { ValueRow, ValueStore } from './value-store.js';

const KEY = valueKey('kind', PLAIN_KIND);
/** More than a library can have. */
const MOST_KINDS = 1000;

/** An entry's values, with the one that it leaves unsaid. */
export function withKind(values: string[]): string[] {
  if (!values.some((value) => value.startsWith(FACET.kind))) values.push(FACET.kind + KEY);
  return values;
}

/** The store, with a row for plain books among the kinds, unless there is nothing else. */
export function withPlainBooks(db: Database, values: ValueStore): ValueStore {
  const size = counter(db, 'books');

  async function kinds(): Promise<ValueRow[]> {
    const rows = await values.commonest(FACET.kind, MOST_KINDS);
    if (rows.length === 0) return rows;
    const books = rows.reduce((rest, row) => rest - row.books, await size.read());
    if (books > 0) rows.push({ kind: FACET.kind, value_key: KEY, value: PLAIN_KIND, books });
    return rows.sort((a, b) => b.books - a.books);
  }

  return {
    ...values,
    commonest: async (kind, limit, ...more) =>
      kind === FACET.kind
        ? (await kinds()).slice(0, limit)
        : values.commonest(kind, limit, ...more),

    async withKeys(letters, keys) {
      const rows = await values.withKeys(letters, keys);
      if (!letters.includes(FACET.kind) || !keys.includes(KEY)) return rows;
      return [...rows, ...(await kinds()).filter((row) => row.value_key === KEY)];
    },
  };
}

import type { Database } from '../../platform/db/database.js';
import { boundLimit } from '../../platform/db/limit.js';
import type { Tables } from '../../platform/db/tables.js';

export type ValueRow = Tables['search_values'];

export type Side = '<' | '>=' | '>';

export interface ValueStore {
  commonest(kind: string, limit: number, keys?: { from: string; to: string }): Promise<ValueRow[]>;
  withKeys(kinds: string[], keys: string[]): Promise<ValueRow[]>;
  /** The nearest first, less those that have a row of the kind `unless`. */
  beside(
    kind: string,
    side: Side,
    key: string,
    limit: number,
    unless?: string,
  ): Promise<ValueRow[]>;
}

export function createValueStore(db: Database): ValueStore {
  const values = () => db.query.selectFrom('search_values').selectAll();

  return {
    commonest: (kind, limit, keys) =>
      (keys
        ? values().where('value_key', '>=', keys.from).where('value_key', '<', keys.to)
        : values()
      )
        .where('kind', '=', kind)
        .orderBy('books', 'desc')
        .orderBy('value_key', 'desc')
        .limit(boundLimit(db.engine, limit))
        .execute(),

    withKeys: async (kinds, keys) =>
      keys.length === 0
        ? []
        : values().where('kind', 'in', kinds).where('value_key', 'in', keys).execute(),

    beside: (kind, side, key, limit, unless = '') =>
      values()
        .where('kind', '=', kind)
        .where('value_key', side, key)
        .$if(unless !== '', (select) =>
          select.where((eb) =>
            eb.not(
              eb.exists(
                eb
                  .selectFrom('search_values as mark')
                  .select('mark.kind')
                  .where('mark.kind', '=', unless)
                  .whereRef('mark.value_key', '=', 'search_values.value_key'),
              ),
            ),
          ),
        )
        .orderBy('value_key', side.startsWith('<') ? 'desc' : 'asc')
        .limit(boundLimit(db.engine, limit))
        .execute(),
  };
}

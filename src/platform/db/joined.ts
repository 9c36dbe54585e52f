import { type RawBuilder, type SelectQueryBuilder, sql } from 'kysely';
import type { Engine } from './database.js';

export interface Joined {
  /** The rows' texts, in any order, with a space between them. */
  text: string;
  parts: number | string;
}

/**
 * Reads many short texts as one for each group, which is many times quicker than row by row.
 * MySQL would silently cut a long result short, so there a group still comes as several rows.
 */
export function joined<Tables, Table extends keyof Tables, Row>(
  engine: Engine,
  rows: SelectQueryBuilder<Tables, Table, Row>,
  group: string,
  text: RawBuilder<string>,
): SelectQueryBuilder<Tables, Table, Row & Joined> {
  const isJoined = engine !== 'mysql';
  const selected = rows.select([
    (isJoined ? sql<string>`string_agg(${text}, ' ')` : text).as('text'),
    sql<number | string>`${sql.raw(isJoined ? 'count(*)' : '1')}`.as('parts'),
  ]);
  return (isJoined ? selected.groupBy(sql.ref(group)) : selected).$castTo<Row & Joined>();
}

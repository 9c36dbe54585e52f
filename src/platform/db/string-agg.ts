import { type RawBuilder, type SelectQueryBuilder, sql } from 'kysely';
import type { Engine } from './database.js';

export interface AggregatedText {
  /** The rows' texts, in any order, with a space between them. */
  text: string;
  /** How many rows went into it. */
  parts: number | string;
}

/**
 * SQL's `string_agg`: each group's texts as one, which is many times quicker than row by row.
 * MySQL would silently cut a long result short, so there a group still comes as several rows.
 */
export function stringAgg<Tables, Table extends keyof Tables, Row>(
  engine: Engine,
  rows: SelectQueryBuilder<Tables, Table, Row>,
  group: string,
  text: RawBuilder<string>,
): SelectQueryBuilder<Tables, Table, Row & AggregatedText> {
  const aggregates = engine !== 'mysql';
  const selected = rows.select([
    (aggregates ? sql<string>`string_agg(${text}, ' ')` : text).as('text'),
    sql<number | string>`${sql.raw(aggregates ? 'count(*)' : '1')}`.as('parts'),
  ]);
  return (aggregates ? selected.groupBy(sql.ref(group)) : selected).$castTo<Row & AggregatedText>();
}

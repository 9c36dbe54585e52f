import { sql, type SelectQueryBuilder } from 'kysely';
import type { Database } from './database.js';

/** The number of a query's rows. Past `most` it stops counting, and gives one more than that. */
export async function countUpTo<Schema, Table extends keyof Schema>(
  db: Database,
  rows: SelectQueryBuilder<Schema, Table, object>,
  most: number,
): Promise<number> {
  const first = rows
    .clearSelect()
    .select(sql`1`.as('one'))
    .limit(sql.lit(most + 1));
  const count = sql<{ n: number }>`select count(*) as n from ${first} as counted`;
  return Number((await count.execute(db.query)).rows[0]?.n);
}

import { CompiledQuery } from 'kysely';
import type { Database } from './database.js';

/** Runs SQL as it is written. Names go in double quotes, on every engine. */
export async function runSql<Row>(
  db: Database,
  sql: string,
  parameters: unknown[] = [],
): Promise<Row[]> {
  return (await db.query.executeQuery<Row>(CompiledQuery.raw(sql, parameters))).rows;
}

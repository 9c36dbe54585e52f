import { type Expression, sql } from 'kysely';
import type { Engine } from './database.js';

/**
 * For `.limit()` in a hot query. SQLite plans with the value of a bare `limit ?`, and so compiles
 * the statement anew at each run; an expression stops that. MySQL allows no expression there.
 */
export function boundLimit(engine: Engine, rows: number | Expression<number>): Expression<number> {
  return engine === 'sqlite' ? sql`${rows} + 0` : sql`${rows}`;
}

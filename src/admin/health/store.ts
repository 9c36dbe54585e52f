import type { Database } from '../../platform/db/database.js';

/** It reads a table, because a Galera node that is cut off from the others still answers `select 1`. */
export async function pingDatabase(db: Database): Promise<void> {
  await db.query.selectFrom('counters').select('value').limit(1).execute();
}

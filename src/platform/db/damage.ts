import type { Database } from './database.js';
import { runSql } from './run-sql.js';

/** What SQLite finds wrong with its file. A server looks after its own. */
export async function findDamage(db: Database): Promise<string[]> {
  if (db.engine !== 'sqlite') return [];
  const rows = await runSql<{ fault: string }>(
    db,
    `select quick_check as fault from pragma_quick_check where quick_check <> 'ok'`,
  );
  return rows.map(({ fault }) => fault);
}

/** The tables with a dangling foreign key. SQLite's own shell does not enforce them. */
export async function tablesWithLooseRows(db: Database): Promise<string[]> {
  if (db.engine !== 'sqlite') return [];
  const query = 'select distinct "table" as name from pragma_foreign_key_check';
  return (await runSql<{ name: string }>(db, query)).map(({ name }) => name);
}

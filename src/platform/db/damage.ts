import type { Database } from './database.js';
import { ignoreStorageFault, storageCauseOf } from './errors.js';
import { tableNames } from './introspection.js';
import { runSql } from './run-sql.js';

/** An overwritten page makes the check itself fail. */
async function passesCheck(db: Database, table?: string): Promise<boolean> {
  const query = `select quick_check as verdict from pragma_quick_check${table ? '(?)' : ''}`;
  try {
    const rows = await runSql<{ verdict: string }>(db, query, table ? [table] : []);
    return rows[0]?.verdict === 'ok';
  } catch (error) {
    if (storageCauseOf(error) === 'damaged') return false;
    throw error;
  }
}

/**
 * The damaged tables of a SQLite file, or else the table of its own structure. It reads the whole
 * file. A server looks after its own.
 */
export async function findDamage(db: Database): Promise<string[]> {
  if (db.engine !== 'sqlite' || (await passesCheck(db))) return [];
  const damaged: string[] = [];
  for (const table of (await tableNames(db).catch(ignoreStorageFault)) ?? []) {
    if (!(await passesCheck(db, table))) damaged.push(table);
  }
  return damaged.length > 0 ? damaged.sort() : ['sqlite_schema'];
}

/** The tables with a dangling foreign key. SQLite's own shell does not enforce them. */
export async function tablesWithLooseRows(db: Database): Promise<string[]> {
  if (db.engine !== 'sqlite') return [];
  const query = 'select distinct "table" as name from pragma_foreign_key_check';
  return (await runSql<{ name: string }>(db, query)).map(({ name }) => name);
}

// Emptying a server's database is many times quicker than making and migrating another.
import type { Database } from '../../src/platform/db/database.js';
import { tableNames } from '../../src/platform/db/introspection.js';
import { runSql } from '../../src/platform/db/run-sql.js';

type Names = { name: string };

/** Differs once a test has changed the schema. */
export async function shapeOf(db: Database) {
  const columns = await runSql(
    db,
    db.engine === 'mysql'
      ? `select count(*) from information_schema.columns where table_schema = database()`
      : `select sum(relnatts) from pg_class where relnamespace = 'public'::regnamespace`,
  );
  const migrations = await runSql(db, 'select name from migrations order by name').catch(String);
  const triggers = await runSql(
    db,
    db.engine === 'mysql'
      ? `select count(*) from information_schema.triggers where trigger_schema = database()`
      : 'select count(*) from pg_trigger where not tgisinternal',
  );
  return JSON.stringify([columns, migrations, triggers]);
}

async function wipeMysql(db: Database, tables: string[]) {
  await runSql(db, 'set foreign_key_checks = 0 /*!80000 , information_schema_stats_expiry = 0 */');
  const used = await runSql<Names>(
    db,
    [
      `select table_name as name from information_schema.tables
       where table_schema = database() and auto_increment > 1`,
      ...tables.map((table) => `(select '${table}' from "${table}" limit 1)`),
    ].join(' union all '),
  );
  for (const name of new Set(used.map((row) => row.name))) await runSql(db, `truncate "${name}"`);
}

async function wipePostgres(db: Database, tables: string[]) {
  const statements = [
    'set session_replication_role = replica',
    ...tables.map((table) => `delete from "${table}"`),
    `select setval(oid, 1, false) from pg_class where relkind = 'S'`,
  ];
  await runSql(db, statements.join(';'));
}

/** `db` must have a pool of one, and be used for nothing else. */
export async function wipe(db: Database) {
  const tables = (await tableNames(db)).filter((table) => table !== 'migrations');
  await (db.engine === 'mysql' ? wipeMysql : wipePostgres)(db, tables);
}

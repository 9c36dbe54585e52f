// Asks the database which tables and columns it has.
import type { Database, Engine } from './database.js';
import { runSql } from './run-sql.js';

const tablesQuery: Record<Engine, string> = {
  sqlite: `select name from sqlite_schema where type = 'table' and name not glob 'sqlite_*'`,
  mysql: `select table_name as name from information_schema.tables
    where table_schema = database() and table_type = 'BASE TABLE'`,
  postgres: 'select tablename as name from pg_tables where schemaname = current_schema()',
};

export const columnsQuery: Record<Engine, string> = {
  sqlite: 'select name from pragma_table_info(?) order by cid',
  mysql: `select column_name as name from information_schema.columns
    where table_schema = database() and table_name = ? order by ordinal_position`,
  postgres: `select attname as name from pg_attribute
    where attrelid = to_regclass(quote_ident($1)) and attnum > 0 and not attisdropped
    order by attnum`,
};

export async function tableNames(db: Database): Promise<string[]> {
  const rows = await runSql<{ name: string }>(db, tablesQuery[db.engine]);
  return rows.map(({ name }) => name).sort();
}

export async function columnNames(db: Database, table: string): Promise<string[]> {
  const rows = await runSql<{ name: string }>(db, columnsQuery[db.engine], [table]);
  return rows.map(({ name }) => name);
}

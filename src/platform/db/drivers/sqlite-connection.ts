import { DatabaseSync, type StatementSyncInstance } from '@photostructure/sqlite';
import {
  DatabaseUnavailable,
  ForeignKeyViolation,
  ReadOnlyViolation,
  UniqueViolation,
} from '../errors.js';
import type { Result, Value } from './driver.js';
import { namedRow } from './named-row.js';
import { sqliteStorageFault } from './sqlite-storage.js';

/** A compiled statement's memory goes with the length of its SQL. */
const CACHED_CHARACTERS = 300_000;

export interface SqliteConnection {
  run(sql: string, values?: Value[]): Result;
  /** False when another connection holds the lock that `sql` needs. */
  tryRun(sql: string): boolean;
  rollBackIfOpen(): void;
  close(): void;
}

/** By the message, because the driver gives no code for a statement that returns rows. */
function translate(error: unknown, file: string, readOnly: boolean): unknown {
  const { message } = error as Error;
  if (message.startsWith('UNIQUE constraint failed')) {
    return new UniqueViolation(message.match(/(?<=\.)\w+/g) ?? []);
  }
  if (message.startsWith('FOREIGN KEY constraint failed')) return new ForeignKeyViolation(message);
  if (readOnly && message.includes('readonly database')) return new ReadOnlyViolation(message);
  if (message.includes('database is locked')) {
    return new DatabaseUnavailable(`Cannot use the SQLite database: ${message}.`);
  }
  return sqliteStorageFault(message, file) ?? error;
}

/** The driver would bind an integer past 32 bits as a floating-point number. */
const exact = (value: Value) =>
  typeof value === 'number' && (value | 0) !== value && Number.isSafeInteger(value)
    ? BigInt(value)
    : value;

export function connectSqlite(file: string, readOnly: boolean): SqliteConnection {
  // Readers meet a lock only for a moment, while another process opens or closes the file.
  const database = new DatabaseSync(file, { timeout: readOnly ? 2000 : 0 });
  if (readOnly) database.exec('pragma query_only = on');
  const cache = new Map<string, { statement: StatementSyncInstance; columns: string[] }>();
  let cachedCharacters = 0;

  function compile(sql: string) {
    const statement = database.prepare(sql);
    // The driver's own row objects take longer to make, and are slow to read from.
    statement.setReturnArrays(true);
    const compiled = { statement, columns: statement.columns().map(({ name }) => name) };
    cachedCharacters += sql.length;
    if (cachedCharacters > CACHED_CHARACTERS) {
      cache.clear();
      cachedCharacters = sql.length;
    }
    cache.set(sql, compiled);
    return compiled;
  }

  function execute(sql: string, values: Value[] = []): Result {
    const { statement, columns } = cache.get(sql) ?? compile(sql);
    if (columns.length > 0) {
      const rows = statement.all(...values.map(exact)) as Value[][];
      return { rows: rows.map((row) => namedRow(columns, row)) };
    }
    const { changes, lastInsertRowid } = statement.run(...values.map(exact));
    return { rows: [], count: changes, insertId: Number(lastInsertRowid) };
  }

  return {
    run(sql, values) {
      if (!database.isOpen) throw new DatabaseUnavailable('The database has been closed.');
      try {
        return execute(sql, values);
      } catch (error) {
        throw translate(error, file, readOnly);
      }
    },
    tryRun(sql) {
      if (!database.isOpen) throw new DatabaseUnavailable('The database has been closed.');
      try {
        database.exec(sql);
        return true;
      } catch (error) {
        if ((error as Error).message.includes('database is locked')) return false;
        throw translate(error, file, readOnly);
      }
    },
    rollBackIfOpen() {
      if (database.isOpen && database.isTransaction) database.exec('rollback');
    },
    close() {
      if (database.isOpen) database.close();
    },
  };
}

import { resolve } from 'node:path';
import { WrongSetting } from '../../base/errors.js';
import type { Database, Statement } from './database.js';
import type { Driver, Execute, PoolSettings, Value } from './drivers/driver.js';
import { createInserts } from './inserts.js';
import type { Log } from './log.js';
import { createPrepare } from './prepare.js';
import { createQueryBuilder } from './query-builder.js';
import { createTransactions } from './transactions.js';

export interface DatabaseOptions {
  url: string;
  pool?: Partial<PoolSettings>;
  log?: Log;
}

const withDefaults = (pool: Partial<PoolSettings> = {}): PoolSettings => ({
  size: pool.size ?? 10,
  waitMs: pool.waitMs ?? 10_000,
  idleMs: pool.idleMs ?? 60_000,
  keepAliveMs: pool.keepAliveMs ?? 30_000,
  heldWarningMs: pool.heldWarningMs ?? 30_000,
});

function serverUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && url.pathname.length > 1 && !url.hash && !/%(?![\da-f]{2})|\/\/.*\/.*@/i.test(text)) {
    return url;
  }
  throw new WrongSetting(
    'DATABASE_URL must look like postgres://user:password@host:port/database. ' +
      'In a password, write # as %23, / as %2F, ? as %3F and % as %25.',
  );
}

export function sqliteFileOf(url: string): string | undefined {
  return /^sqlite:(?:\/\/)?(.+)/i.exec(url)?.[1];
}

async function openDriver(url: string, pool: PoolSettings): Promise<Driver> {
  const file = sqliteFileOf(url);
  if (file === ':memory:') throw new WrongSetting('DATABASE_URL must name a file after sqlite:.');
  if (file) return (await import('./drivers/sqlite.js')).openSqlite(resolve(file), pool);
  if (/^(mysql|mariadb):\/\//i.test(url)) {
    return (await import('./drivers/mysql.js')).openMysql(serverUrl(url), pool);
  }
  if (/^postgres(ql)?:\/\//i.test(url)) {
    return (await import('./drivers/postgres.js')).openPostgres(serverUrl(url), pool);
  }
  throw new WrongSetting(
    'DATABASE_URL must be sqlite: and a file, or begin with mysql://, mariadb:// or postgres://.',
  );
}

/** Lets through only what means the same to every driver. mysql2 would turn an object into SQL. */
function toValue(value: unknown): Value {
  // PostgreSQL cannot hold the null character.
  if (typeof value === 'string')
    return value.includes('\0') ? value.replaceAll('\0', '\uFFFD') : value;
  if (value === null || typeof value === 'bigint' || Number.isFinite(value)) return value as Value;
  const kind = typeof value === 'number' ? value : typeof value;
  throw new TypeError(`A query takes only text, numbers and null, but got: ${kind}`);
}

export async function openDatabase({ url, log, ...options }: DatabaseOptions): Promise<Database> {
  const pool = withDefaults(options.pool);
  const driver = await openDriver(url, pool);
  const transactions = createTransactions(driver, { log, heldWarningMs: pool.heldWarningMs });
  const listeners = new Set<(statement: Statement) => void>();

  const execute: Execute = (sql, parameters) => {
    for (const listener of listeners) listener({ sql, parameters });
    if (log?.level !== 'debug' && log?.level !== 'trace') {
      return transactions.run(sql, parameters.map(toValue));
    }
    const start = performance.now();
    return transactions.run(sql, parameters.map(toValue)).finally(() => {
      // Never the parameters: they hold password hashes, tokens and people's names.
      const ms = Number((performance.now() - start).toFixed(2));
      log.debug({ sql: sql.slice(0, 2000), ms }, 'SQL');
    });
  };

  return {
    engine: driver.engine,
    query: createQueryBuilder(driver.engine, execute),
    prepare: createPrepare(execute),
    ...createInserts(driver, execute, transactions),
    transaction: transactions.transaction,
    afterCommit: transactions.afterCommit,
    afterRollback: transactions.afterRollback,
    longRead: transactions.longRead,
    // On SQLite a writing transaction has the whole database to itself.
    locked: (select) => (driver.engine === 'sqlite' ? select : select.forUpdate()),
    observe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    close: () => driver.close(),
  };
}

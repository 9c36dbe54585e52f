import pg from 'pg';
import {
  ConnectionLost,
  DatabaseUnavailable,
  Deadlock,
  ForeignKeyViolation,
  ReadOnlyViolation,
  StorageFault,
  UniqueViolation,
} from '../errors.js';
import type { Driver, PoolSettings } from './driver.js';
import { createPool, type ServerConnection } from './pool.js';
import { postgresTls, withTlsAdvice } from './postgres-tls.js';
import { cannotConnect, describeFailure } from './server-address.js';

// The other engines give numbers for all of these.
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.NUMERIC, Number);
types.setTypeParser(pg.types.builtins.BOOL, (text) => (text === 't' ? 1 : 0));

function translate(url: URL, error: unknown): Error {
  if (!(error instanceof pg.DatabaseError) || /^(08|57P)/.test(error.code ?? '')) {
    return new ConnectionLost(describeFailure(url, error));
  }
  const keyColumns = /\((.+?)\)=/.exec(error.detail ?? '')?.[1] ?? '';
  // It repeats the row's values, which must not reach a log.
  error.detail = undefined;
  switch (error.code) {
    case '23505':
      return new UniqueViolation(keyColumns.replaceAll('"', '').split(', '));
    case '23001':
    case '23503':
      return new ForeignKeyViolation(error.message);
    case '25006':
      return new ReadOnlyViolation(error.message);
    case '40001':
    case '40P01':
      return new Deadlock(error.message);
    case '53100':
      return new StorageFault('diskFull', describeFailure(url, error));
    case '58030':
      return new StorageFault('diskError', describeFailure(url, error));
    case 'XX001':
    case 'XX002':
      return new StorageFault('damaged', describeFailure(url, error));
    case '55P03': // A lock was not free in time.
      return new DatabaseUnavailable(describeFailure(url, error));
    default:
      return error;
  }
}

async function connect(url: URL, pool: PoolSettings): Promise<ServerConnection> {
  const client = new pg.Client({
    ...postgresTls(url),
    application_name: 'dustjacket',
    connectionTimeoutMillis: pool.waitMs,
    keepAlive: true,
    keepAliveInitialDelayMillis: pool.keepAliveMs,
    types,
  });
  const link: ServerConnection = {
    broken: false,
    async run(sql, values) {
      try {
        const result = await client.query(sql, values);
        const count = result.command === 'SELECT' ? undefined : (result.rowCount ?? undefined);
        return { rows: result.rows, count };
      } catch (cause) {
        const error = translate(url, cause);
        if (error instanceof ConnectionLost) link.broken = true;
        throw error;
      }
    },
    begin: (readOnly) =>
      link.run(
        readOnly
          ? 'begin isolation level repeatable read read only; select 1'
          : 'begin isolation level read committed',
      ),
    close: () => client.end().catch(() => undefined),
  };
  client.on('error', () => (link.broken = true));

  try {
    await client.connect();
    const { rows } = await client.query<{ encoding: string }>(
      `select current_setting('server_encoding') as encoding, set_config('lock_timeout', $1, false)`,
      [pool.waitMs],
    );
    if (rows[0]?.encoding !== 'UTF8') {
      throw new Error(`its encoding is ${rows[0]?.encoding}. Create it with ENCODING 'UTF8'`);
    }
    return link;
  } catch (error) {
    void link.close();
    throw cannotConnect(url, withTlsAdvice(error));
  }
}

export async function openPostgres(url: URL, pool: PoolSettings): Promise<Driver> {
  const first = await connect(url, pool);
  return { engine: 'postgres', ...createPool(first, () => connect(url, pool), pool) };
}

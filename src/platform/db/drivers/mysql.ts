import mysql, { type Connection, type QueryError, type ResultSetHeader } from 'mysql2';
import {
  ConnectionLost,
  DatabaseUnavailable,
  Deadlock,
  ForeignKeyViolation,
  ReadOnlyViolation,
  StorageFault,
  UniqueViolation,
} from '../errors.js';
import type { Driver, PoolSettings, Result, Value } from './driver.js';
import { openWithFailover } from './failover.js';
import { adaptedToGalera } from './galera.js';
import { exactCollation, isMariaDb } from './mysql-flavour.js';
import { lacksTls, mysqlTls, withTlsAdvice } from './mysql-tls.js';
import { createPool, type ServerConnection } from './pool.js';
import { cannotConnect, describeFailure } from './server-address.js';

// A Galera node that is not ready, a shutdown, a killed connection, and one that sat idle.
const lostConnection = [1047, 1053, 1927, 4031];

function send(connection: Connection, sql: string, values?: Value[]): Promise<Result> {
  return new Promise((resolve, reject) => {
    connection.query(sql, values, (error, answer) => {
      if (error) return reject(error);
      if (Array.isArray(answer)) return resolve({ rows: answer });
      const { affectedRows, info, insertId } = answer as ResultSetHeader;
      const matched = /Rows matched: (\d+)/.exec(info)?.[1];
      resolve({ rows: [], count: Number(matched ?? affectedRows), insertId });
    });
  });
}

/** The error names only the index. */
async function takenColumns(connection: Connection, sql: string, error: Error): Promise<string[]> {
  const table = /^\s*(?:insert into|update) [`"]?(\w+)/i.exec(sql)?.[1] ?? '';
  const index = /(\w+)'$/.exec(error.message)?.[1] ?? '';
  const { rows } = await send(
    connection,
    `select column_name as name from information_schema.statistics
     where table_schema = database() and table_name = ? and index_name = ? order by seq_in_index`,
    [table, index],
  ).catch(() => ({ rows: [] }));
  return (rows as { name: string }[]).map(({ name }) => name);
}

function translate(url: URL, error: QueryError): Error {
  if (error.fatal || lostConnection.includes(error.errno ?? 0)) {
    return new ConnectionLost(describeFailure(url, error));
  }
  switch (error.errno) {
    case 1451:
    case 1452:
      return new ForeignKeyViolation(error.message);
    case 1792:
      return new ReadOnlyViolation(error.message);
    case 1020: // The row changed since it was read.
    case 1213: // Also a conflict between Galera nodes.
      return new Deadlock(error.message);
    case 1021:
    case 1114:
      return new StorageFault('diskFull', describeFailure(url, error));
    case 3: // A file could not be written,
    case 1026:
    case 1030: // or the storage engine failed.
      return new StorageFault(
        /\b28\b|no space left/i.test(error.message) ? 'diskFull' : 'diskError',
        describeFailure(url, error),
      );
    case 1036:
    case 1290: // The server runs with read_only.
    case 1836:
      return new StorageFault('readOnly', describeFailure(url, error));
    case 1034:
    case 1712:
    case 1877:
      return new StorageFault('damaged', describeFailure(url, error));
    case 1205: // A lock was not free in time.
      return new DatabaseUnavailable(describeFailure(url, error));
    default:
      // There the values are filled in, and they must not reach a log.
      return Object.assign(error, { sql: undefined });
  }
}

/** Makes the session behave alike whatever the server's defaults are. */
async function setUp(connection: Connection, pool: PoolSettings): Promise<number | undefined> {
  const { rows } = await send(
    connection,
    'select version() as version, @@auto_increment_increment as idStep',
  );
  const [{ version, idStep }] = rows as [{ version: string; idStep: number }];
  await send(
    connection,
    `set names utf8mb4 collate ${exactCollation(version)}, autocommit = 1, lc_messages = 'en_US',
     sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION,ANSI_QUOTES,PIPES_AS_CONCAT',
     innodb_lock_wait_timeout = ${Math.ceil(pool.waitMs / 1000)}`,
  );
  await send(connection, 'set session transaction isolation level read committed');
  // On Galera, a read then waits for what other nodes have committed. Other servers may refuse it.
  await send(connection, 'set wsrep_sync_wait = 1').catch(() => undefined);
  return isMariaDb(version) ? undefined : idStep;
}

async function connect(
  url: URL,
  pool: PoolSettings,
  { uri, ssl, isOptional } = mysqlTls(url),
): Promise<ServerConnection & { idStep?: number }> {
  const connection = mysql.createConnection({
    uri,
    ssl,
    connectTimeout: pool.waitMs,
    enableKeepAlive: true,
    keepAliveInitialDelay: pool.keepAliveMs,
    decimalNumbers: true,
    // MySQL's default authentication needs TLS or the server's key.
    // On loopback, nobody can swap that key.
    allowPublicKeyRetrieval: ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname),
    // With FOUND_ROWS, an insert would count the rows that were there already.
    flags: ['-FOUND_ROWS', '-LOCAL_FILES'],
    trace: false,
  });
  // For an IP address mysql2 tells TLS no host, and Node would check the name "localhost".
  const { stream } = connection as unknown as { stream: object };
  Object.assign(stream, { _host: connection.config.host });
  const link: ServerConnection = {
    broken: false,
    async run(sql, values) {
      try {
        return await send(connection, sql, values);
      } catch (thrown) {
        const cause = thrown as QueryError;
        if (cause.errno === 1062) {
          throw new UniqueViolation(await takenColumns(connection, sql, cause));
        }
        const error = translate(url, cause);
        if (error instanceof ConnectionLost) link.broken = true;
        throw error;
      }
    },
    async begin(readOnly) {
      if (!readOnly) return link.run('begin');
      await link.run('set transaction isolation level repeatable read');
      return link.run('start transaction with consistent snapshot, read only');
    },
    async close() {
      if (link.broken) connection.destroy();
      else await new Promise((resolve) => connection.end(resolve));
    },
  };
  connection.on('error', () => (link.broken = true));

  try {
    return Object.assign(link, { idStep: await setUp(connection, pool) });
  } catch (error) {
    connection.destroy();
    if (isOptional && lacksTls(error)) {
      return connect(url, pool, { uri, ssl: undefined, isOptional: false });
    }
    throw cannotConnect(url, withTlsAdvice(error));
  }
}

async function openServer(url: URL, pool: PoolSettings): Promise<Driver> {
  const first = await connect(url, pool);
  return {
    engine: 'mysql',
    idStep: first.idStep,
    ...createPool(first, () => connect(url, pool), pool),
  };
}

export function openMysql(url: URL, pool: PoolSettings): Promise<Driver> {
  return openWithFailover(url, pool.waitMs, async (node) =>
    adaptedToGalera(await openServer(node, pool), node),
  );
}

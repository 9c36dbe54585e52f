import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { DatabaseUnavailable, WriterBusy } from '../errors.js';
import type { Driver, PoolSettings, Session } from './driver.js';
import { connectSqlite, type SqliteConnection } from './sqlite-connection.js';
import { createTurns } from './turns.js';

// A larger cache and rarer checkpoints about halve the time of a large import.
const writerPragmas = `pragma journal_mode = wal; pragma synchronous = full;
  pragma foreign_keys = on; pragma journal_size_limit = 67108864;
  pragma cache_size = -24000; pragma wal_autocheckpoint = 10000; pragma temp_store = memory`;

function sessionOn(connection: SqliteConnection, release: () => void): Session {
  return {
    run: async (sql, values) => connection.run(sql, values),
    async end(how) {
      try {
        if (how === 'commit') connection.run('commit');
      } finally {
        try {
          connection.rollBackIfOpen();
        } finally {
          release();
        }
      }
    },
  };
}

export async function openSqlite(file: string, pool: PoolSettings): Promise<Driver> {
  const tooLong = `Another writer kept the SQLite database locked for ${pool.waitMs} ms.`;
  const turns = createTurns(1, pool.waitMs, tooLong);
  const opened: SqliteConnection[] = [];
  const spareReaders: SqliteConnection[] = [];
  let closed = false;

  function connect(path: string, readOnly: boolean): SqliteConnection {
    if (closed) throw new DatabaseUnavailable('The database has been closed.');
    const connection = connectSqlite(path, readOnly);
    opened.push(connection);
    return connection;
  }

  async function close(): Promise<void> {
    closed = true;
    for (const connection of opened) connection.close();
  }

  /** SQLite's own busy timeout would stop the whole thread. */
  async function runWhenFree(connection: SqliteConnection, sql: string, since: number) {
    while (!connection.tryRun(sql)) {
      if (performance.now() - since > pool.waitMs) throw new WriterBusy(tooLong);
      await setTimeout(1);
    }
  }

  let writer: SqliteConnection, reader: SqliteConnection, turnstile: SqliteConnection;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writer = connect(file, false);
    await runWhenFree(writer, writerPragmas, performance.now());
    reader = connect(file, true);
    reader.run('pragma cache_size = -8000');
    turnstile = connect(`${file}-turn`, false);
    await runWhenFree(turnstile, 'pragma journal_mode = memory', performance.now());
  } catch (error) {
    await close();
    const cause = (error as Error).message.replace(/^Cannot use .*?: |\.$/g, '');
    throw new DatabaseUnavailable(`Cannot use the database ${file}: ${cause}.`);
  }

  /**
   * SQLite keeps no queue, so a thread that commits and begins again at once would hold the lock
   * for ever. Whoever is next therefore waits inside a turnstile, the lock of a second, empty
   * file, which the present writer must pass before it can write again.
   */
  async function beginWriting(): Promise<Session> {
    const since = performance.now();
    await turns.take();
    try {
      // No query here ever waits, so a loop of transactions would keep requests from being read.
      await setImmediate();
      await runWhenFree(turnstile, 'begin immediate', since);
      try {
        await runWhenFree(writer, 'begin immediate', since);
      } finally {
        turnstile.rollBackIfOpen();
      }
    } catch (error) {
      turns.give();
      throw error;
    }
    return sessionOn(writer, () => turns.give());
  }

  async function beginReading(): Promise<Session> {
    const connection = spareReaders.pop() ?? connect(file, true);
    connection.run('begin');
    // The first read fixes the moment that the transaction sees.
    connection.run('select 1 from sqlite_schema limit 1');
    return sessionOn(connection, () => spareReaders.push(connection));
  }

  return {
    engine: 'sqlite',
    read: async (sql, values) => reader.run(sql, values),
    async write(sql, values) {
      const session = await beginWriting();
      let outcome: 'commit' | 'rollback' = 'rollback';
      try {
        const result = await session.run(sql, values);
        outcome = 'commit';
        return result;
      } finally {
        await session.end(outcome);
      }
    },
    begin: (readOnly) => (readOnly ? beginReading() : beginWriting()),
    async close() {
      try {
        // The file alone then holds everything. The driver leaves this until garbage collection.
        writer.rollBackIfOpen();
        if (!closed) writer.tryRun('pragma wal_checkpoint(truncate)');
      } catch {
        // On a full disk the log stays, and the next start reads it.
      }
      await close();
    },
  };
}

import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { DatabaseUnavailable, WriterBusy } from '../errors.js';
import type { Driver, PoolSettings, OpenTransaction, Run } from './driver.js';
import { createReaderThread } from './reader-thread.js';
import { createSemaphore } from './semaphore.js';
import { connectSqlite, type SqliteConnection } from './sqlite-connection.js';
import { createTimeSlices } from './time-slices.js';

// A larger cache and rarer checkpoints about halve the time of a large import.
// On macOS a plain fsync leaves the data in the drive's cache. Other systems ignore `fullfsync`.
const writerPragmas = `pragma fullfsync = on; pragma journal_mode = wal; pragma synchronous = full;
  pragma foreign_keys = on; pragma journal_size_limit = 67108864;
  pragma cache_size = -24000; pragma wal_autocheckpoint = 10000; pragma temp_store = memory`;

/** In a smaller database no query is long enough to be worth a thread's memory. */
export const LARGE_BYTES = 16 * 2 ** 20;
const SIZE = 'select page_count * page_size as bytes from pragma_page_count, pragma_page_size';

function transactionOn(connection: SqliteConnection, release: () => void): OpenTransaction {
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
  const writerMutex = createSemaphore(1, pool.waitMs, tooLong);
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

  /** SQLite's own busy timeout would block the event loop. */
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
   * SQLite's write lock is not fair: a thread that commits and begins again at once would starve
   * the others. So a writer first takes the turnstile, the lock of a second, empty file, and holds
   * it while it waits. The present writer needs that lock too before it can write again.
   */
  async function beginWriting(): Promise<OpenTransaction> {
    const since = performance.now();
    await writerMutex.acquire();
    try {
      // The driver is synchronous, so a loop of transactions would starve the event loop.
      await setImmediate();
      await runWhenFree(turnstile, 'begin immediate', since);
      try {
        await runWhenFree(writer, 'begin immediate', since);
      } finally {
        turnstile.rollBackIfOpen();
      }
    } catch (error) {
      writerMutex.release();
      throw error;
    }
    return transactionOn(writer, () => writerMutex.release());
  }

  async function beginReading(): Promise<OpenTransaction> {
    const connection = spareReaders.pop() ?? connect(file, true);
    connection.run('begin');
    // The first read fixes the transaction's snapshot.
    connection.run('select 1 from sqlite_schema limit 1');
    return transactionOn(connection, () => spareReaders.push(connection));
  }

  const endOfSlice = createTimeSlices();
  const thread = createReaderThread(file, pool.idleMs);

  const read: Run = async (sql, values) => {
    const pause = endOfSlice();
    if (pause) await pause;
    return reader.run(sql, values);
  };

  return {
    engine: 'sqlite',
    read,
    async readApart(sql, values) {
      const [{ bytes }] = reader.run(SIZE).rows as [{ bytes: number }];
      return (bytes >= LARGE_BYTES && (await thread.read(sql, values))) || read(sql, values);
    },
    async write(sql, values) {
      const transaction = await beginWriting();
      let outcome: 'commit' | 'rollback' = 'rollback';
      try {
        const result = await transaction.run(sql, values);
        outcome = 'commit';
        return result;
      } finally {
        await transaction.end(outcome);
      }
    },
    begin: (readOnly) => (readOnly ? beginReading() : beginWriting()),
    async close() {
      await thread.close();
      try {
        // Moves the write-ahead log into the file. The driver leaves this until garbage collection.
        writer.rollBackIfOpen();
        if (!closed) writer.tryRun('pragma wal_checkpoint(truncate)');
      } catch {
        // On a full disk the log stays, and the next start reads it.
      }
      await close();
    },
  };
}

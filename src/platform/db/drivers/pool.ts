import {
  ConnectionLost,
  DatabaseUnavailable,
  Deadlock,
  ReadOnlyViolation,
  ServerSilent,
  StorageFault,
} from '../errors.js';
import type { Driver, PoolSettings, Run, OpenTransaction } from './driver.js';
import { createSemaphore } from './semaphore.js';
import { connectInTime, createWatchdog } from './watchdog.js';

/** One connection to a database server. */
export interface ServerConnection {
  run: Run;
  begin(readOnly: boolean): Promise<unknown>;
  broken: boolean;
  /** Never fails. */
  close(): Promise<void>;
}

type Pool = Pick<Driver, 'read' | 'write' | 'begin' | 'close'>;

/** The drivers' own pools differ in what they can time out and recover from, so both use this. */
export function createPool(
  first: ServerConnection,
  connect: () => Promise<ServerConnection>,
  pool: PoolSettings,
): Pool {
  const permits = createSemaphore(
    pool.size,
    pool.waitMs,
    `All ${pool.size} database connections stayed busy for ${pool.waitMs} ms.`,
  );
  const watch = createWatchdog(connect, pool.waitMs);
  let idle = [{ link: first, since: performance.now() }];
  let closed = false;
  const reaper = setInterval(() => void closeIdle(pool.idleMs), pool.idleMs / 2).unref();

  async function closeIdle(olderThanMs: number): Promise<void> {
    const limit = performance.now() - olderThanMs;
    const old = idle.filter(({ since }) => since <= limit);
    idle = idle.filter(({ since }) => since > limit);
    await Promise.all(old.map(({ link }) => link.close()));
  }

  async function acquire(): Promise<ServerConnection> {
    await permits.acquire();
    try {
      if (closed) throw new DatabaseUnavailable('The database has been closed.');
      for (let spare = idle.pop(); spare; spare = idle.pop()) {
        if (!spare.link.broken) return spare.link;
        void spare.link.close();
      }
      return await connectInTime(connect, pool.waitMs);
    } catch (error) {
      permits.release();
      throw error;
    }
  }

  function release(link: ServerConnection): void {
    if (closed || link.broken) void link.close();
    else idle.push({ link, since: performance.now() });
    permits.release();
  }

  async function watched<T>(
    link: ServerConnection,
    query: Promise<T>,
    readOnly = false,
  ): Promise<T> {
    try {
      return await watch(query);
    } catch (error) {
      if (error instanceof ServerSilent) {
        link.broken = true;
        // At once, so that the rollback that follows does not wait as well.
        void link.close();
      }
      // We did not ask for that: it is a standby, or its host has stopped all writes.
      if (error instanceof ReadOnlyViolation && !readOnly) {
        throw new StorageFault('readOnly', `The database server is read-only: ${error.message}.`);
      }
      throw error;
    }
  }

  const write: Run = async (sql, values) => {
    const link = await acquire();
    try {
      return await watched(link, link.run(sql, values));
    } finally {
      release(link);
    }
  };

  async function begin(readOnly: boolean): Promise<OpenTransaction> {
    const link = await acquire();
    async function orDiscard(step: Promise<unknown>): Promise<void> {
      try {
        await watched(link, step);
      } catch (error) {
        // Galera reports a conflict at the commit, and has then rolled back.
        if (!(error instanceof Deadlock)) link.broken = true;
        release(link);
        throw error;
      }
    }
    await orDiscard(link.begin(readOnly));
    return {
      run: (sql, values) => watched(link, link.run(sql, values), readOnly),
      async end(how) {
        await orDiscard(link.run(how));
        release(link);
      },
    };
  }

  /** When one spare connection has died unnoticed, the others most likely have too. */
  async function withOneRetry<T>(idempotent: () => Promise<T>): Promise<T> {
    try {
      return await idempotent();
    } catch (error) {
      if (!(error instanceof ConnectionLost)) throw error;
      void closeIdle(0);
      if (error instanceof ServerSilent) throw error;
      return idempotent();
    }
  }

  return {
    read: (sql, values) => withOneRetry(() => write(sql, values)),
    write,
    begin: (readOnly) => withOneRetry(() => begin(readOnly)),
    async close() {
      closed = true;
      clearInterval(reaper);
      await closeIdle(0);
    },
  };
}

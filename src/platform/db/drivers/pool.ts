import { ConnectionLost, DatabaseUnavailable, Deadlock, ServerSilent } from '../errors.js';
import type { Driver, PoolSettings, Run, Session } from './driver.js';
import { createTurns } from './turns.js';
import { connectInTime, createWatchdog } from './watchdog.js';

/** One connection to a database server. */
export interface Link {
  run: Run;
  begin(readOnly: boolean): Promise<unknown>;
  broken: boolean;
  /** Never fails. */
  close(): Promise<void>;
}

type Pool = Pick<Driver, 'read' | 'write' | 'begin' | 'close'>;

/** The drivers' own pools differ in what they can time out and recover from, so both use this. */
export function createPool(first: Link, connect: () => Promise<Link>, pool: PoolSettings): Pool {
  const turns = createTurns(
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

  async function take(): Promise<Link> {
    await turns.take();
    try {
      if (closed) throw new DatabaseUnavailable('The database has been closed.');
      for (let spare = idle.pop(); spare; spare = idle.pop()) {
        if (!spare.link.broken) return spare.link;
        void spare.link.close();
      }
      return await connectInTime(connect, pool.waitMs);
    } catch (error) {
      turns.give();
      throw error;
    }
  }

  function give(link: Link): void {
    if (closed || link.broken) void link.close();
    else idle.push({ link, since: performance.now() });
    turns.give();
  }

  async function watched<T>(link: Link, query: Promise<T>): Promise<T> {
    try {
      return await watch(query);
    } catch (error) {
      if (error instanceof ServerSilent) {
        link.broken = true;
        // At once, so that the rollback that follows does not wait as well.
        void link.close();
      }
      throw error;
    }
  }

  const write: Run = async (sql, values) => {
    const link = await take();
    try {
      return await watched(link, link.run(sql, values));
    } finally {
      give(link);
    }
  };

  async function begin(readOnly: boolean): Promise<Session> {
    const link = await take();
    async function orDiscard(step: Promise<unknown>): Promise<void> {
      try {
        await watched(link, step);
      } catch (error) {
        // Galera reports a conflict at the commit, and has then rolled back.
        if (!(error instanceof Deadlock)) link.broken = true;
        give(link);
        throw error;
      }
    }
    await orDiscard(link.begin(readOnly));
    return {
      run: (sql, values) => watched(link, link.run(sql, values)),
      async end(how) {
        await orDiscard(link.run(how));
        give(link);
      },
    };
  }

  /** When one spare connection has died unnoticed, the others most likely have too. */
  async function withSecondTry<T>(harmless: () => Promise<T>): Promise<T> {
    try {
      return await harmless();
    } catch (error) {
      if (!(error instanceof ConnectionLost)) throw error;
      void closeIdle(0);
      if (error instanceof ServerSilent) throw error;
      return harmless();
    }
  }

  return {
    read: (sql, values) => withSecondTry(() => write(sql, values)),
    write,
    begin: (readOnly) => withSecondTry(() => begin(readOnly)),
    async close() {
      closed = true;
      clearInterval(reaper);
      await closeIdle(0);
    },
  };
}

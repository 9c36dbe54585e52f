// When each book last changed, for programs that fetch only what is new since their last visit.
// A change that is stamped before such a visit and committed after it would never be fetched. So
// stamps are made under the search index's lock, and a visit begins by waiting for that lock.
import type { Clock, Instant } from '../../base/clock.js';
import { counter } from '../../platform/db/counters.js';
import type { Database } from '../../platform/db/database.js';
import type { BookEvents } from '../books/events.js';
import type { IndexWriter } from '../search/writer.js';
import { createDatestampStore, type Period } from './store.js';

export type { Period };

/** Of a book that exists, or of one that was deleted. */
export interface Datestamp {
  id: number;
  at: Instant;
}

export interface Datestamps {
  /** Waits until all that was stamped before the call is committed. */
  settle(): Promise<void>;
  of(id: number): Promise<Datestamp | undefined>;
  /** Those in a period, in the order of their ids. */
  list(period: Period, afterId: number, limit: number): Promise<Datestamp[]>;
  /** No datestamp is earlier. */
  earliest(): Promise<Instant>;
}

interface Needs {
  db: Database;
  clock: Clock;
  search: Pick<IndexWriter, 'awaitWriters'>;
  bookEvents: BookEvents;
}

const allStampedAt = (db: Database) => counter(db, 'all_books_stamped_at');

/** Every book counts as changed at that time. It is one write, however many there are. */
export const stampAllBooks = (db: Database, at: Instant): Promise<void> => allStampedAt(db).set(at);

export function createDatestamps({ db, clock, search, bookEvents }: Needs): Datestamps {
  const store = createDatestampStore(db);
  const floor = allStampedAt(db);

  function stamp({ books }: { books: { id: number }[] }): Promise<void> {
    const ids = books.map(({ id }) => id);
    return store.stamp(ids, clock.now());
  }
  bookEvents.saved.listen(stamp);
  bookEvents.deleted.listen(stamp);
  bookEvents.republished.listen(() => stampAllBooks(db, clock.now()));

  async function datestampsOf(ids: number[], least: Instant): Promise<Datestamp[]> {
    const times = await store.latest(ids);
    return ids.flatMap((id) => {
      const at = times.get(id);
      return at === undefined ? [] : { id, at: Math.max(at, least) };
    });
  }

  return {
    settle: () => search.awaitWriters(),
    of: async (id) => (await datestampsOf([id], await floor.read()))[0],
    earliest: async () => Math.max((await store.earliest()) ?? clock.now(), await floor.read()),

    async list({ from, until }, afterId, limit) {
      const least = await floor.read();
      if (until < least) return [];
      const period = { from: from <= least ? Number.MIN_SAFE_INTEGER : from, until };
      const found: Datestamp[] = [];
      for (let last: number | undefined = afterId; last !== undefined && found.length < limit;) {
        const ids = await store.changedIn(period, last, limit);
        found.push(...(await datestampsOf(ids, least)).filter(({ at }) => at <= until));
        last = ids[limit - 1];
      }
      return found.slice(0, limit);
    },
  };
}

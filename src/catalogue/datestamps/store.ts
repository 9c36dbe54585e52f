import { sql } from 'kysely';
import type { Instant } from '../../base/clock.js';
import { accumulate, type Accumulator } from '../../platform/db/accumulate.js';
import type { Database } from '../../platform/db/database.js';
import { inList } from '../../platform/db/in-list.js';

/** Both ends count. */
export interface Period {
  from: Instant;
  until: Instant;
}

export interface DatestampStore {
  stamp(ids: number[], at: Instant): Promise<void>;
  /** The next books that had a change in the period, in ascending order. It may not be their last. */
  changedIn(period: Period, afterId: number, limit: number): Promise<number[]>;
  /** When each was last changed or deleted. An id that no book has had is left out. */
  latest(ids: number[]): Promise<Map<number, Instant>>;
  earliest(): Promise<Instant | undefined>;
}

const STAMPS: Accumulator = {
  table: 'book_datestamps',
  columns: { book_id: 'key', stamped_at: 'replace' },
};

/** The tables that know of a change. A book's own row serves for one that was never stamped. */
const SOURCES = [
  { table: 'book_datestamps', id: 'book_id', at: 'stamped_at' },
  { table: 'books', id: 'id', at: 'changed_at' },
  { table: 'book_history', id: 'book_id', at: 'recorded_at' },
] as const;
type Source = (typeof SOURCES)[number];

/** So many changes are read by their time and sorted. With more, going by id soon fills a page. */
const MOST_SORTED = 1000;

export function createDatestampStore(db: Database): DatestampStore {
  const rowsOf = ({ table }: Source) =>
    db.query
      .selectFrom(table)
      .$if(table === 'book_history', (rows) => rows.where(sql<boolean>`by_sql = 1`));
  const column = (name: string) => sql.ref<number>(name);

  async function idsIn(source: Source, period: Period, afterId: number, limit: number) {
    const [id, at] = [column(source.id), column(source.at)];
    const changes = (time: typeof at) =>
      rowsOf(source)
        .select(id.as('id'))
        .where(time, '>=', period.from)
        .where(time, '<=', period.until);
    let rows = await changes(at)
      .limit(MOST_SORTED + 1)
      .execute();
    if (rows.length > MOST_SORTED) {
      // The sum keeps the planner off the time's index, by which it would sort all rows for each page.
      const next = changes(sql`${at} + 0`)
        .distinct()
        .where(id, '>', afterId)
        .orderBy(id)
        .limit(limit);
      rows = await db.longRead(() => next.execute());
    }
    return rows.map((row) => row.id).filter((one) => one > afterId);
  }

  return {
    stamp: (ids, at) => accumulate(db, STAMPS, [{ shared: [], pairs: ids.map((id) => [id, at]) }]),

    async changedIn(period, afterId, limit) {
      const ids = [];
      for (const source of SOURCES) ids.push(...(await idsIn(source, period, afterId, limit)));
      return [...new Set(ids)].sort((a, b) => a - b).slice(0, limit);
    },

    async latest(ids) {
      const times = new Map<number, Instant>();
      for (const source of SOURCES) {
        const rows = await rowsOf(source)
          .select([column(source.id).as('id'), column(source.at).as('at')])
          .where(inList(db.engine, source.id, ids))
          .execute();
        for (const { id, at } of rows) times.set(id, Math.max(at, times.get(id) ?? at));
      }
      return times;
    },

    async earliest() {
      const times = [];
      for (const source of SOURCES) {
        const at = column(source.at);
        const rows = await rowsOf(source).select(at.as('at')).orderBy(at).limit(1).execute();
        times.push(...rows.map((row) => row.at));
      }
      return times.length > 0 ? Math.min(...times) : undefined;
    },
  };
}

import { sql } from 'kysely';
import type { Database } from '../../platform/db/database.js';
import { inList } from '../../platform/db/in-list.js';
import type { Day } from '../calendar.js';
import type { Hold } from '../holds/hold.js';
import { selectHolds } from '../holds/select-store.js';

interface OpenHold extends Pick<Hold, 'id' | 'bookId' | 'copyId'> {
  /** Of its owner's account. */
  status: string;
  /** How many copies of its book are available. Null if the book has none to lend. */
  free: number | null;
}

/** Each gives the oldest first. */
export interface HoldListStore {
  open(): Promise<OpenHold[]>;
  /** Ended without a loan, and their copy is free: it may still be on the pickup shelf. */
  uncollectedSince(day: Day): Promise<Pick<Hold, 'id' | 'copyId'>[]>;
  byIds(ids: number[]): Promise<Hold[]>;
}

const FREE = sql<number | null>`(
  select sum(case when copies.state = 'available' then 1 else 0 end) from copies
  where copies.book_id = holds.book_id and copies.state in ('available', 'on_loan', 'held'))`;

export function createHoldListStore(db: Database): HoldListStore {
  const holds = db.query
    .selectFrom('holds')
    .select(['holds.id', 'copy_id as copyId'])
    .orderBy('holds.id');
  const open = holds
    .innerJoin('users', 'users.id', 'user_id')
    .select(['book_id as bookId', 'status', FREE.as('free')])
    .where('holds.state', '=', 'open');

  return {
    open: () => db.longRead(() => open.execute()),

    uncollectedSince: (day) =>
      holds
        .innerJoin('copies', 'copies.id', 'copy_id')
        .where('holds.state', 'in', ['cancelled', 'expired'])
        .where('ended_day', '>=', day)
        .where('copies.state', '=', 'available')
        .execute(),

    byIds: async (ids) =>
      ids.length === 0
        ? []
        : selectHolds(db)
            .where(inList(db.engine, 'holds.id', ids))
            .execute(),
  };
}

import { sql } from 'kysely';
import type { Day } from '../../base/calendar.js';
import type { Database } from '../../platform/db/database.js';
import { inList } from '../../platform/db/in-list.js';
import type { Hold } from '../holds/hold.js';
import { selectHolds } from '../holds/select-store.js';

interface WaitingHold extends Pick<Hold, 'id' | 'bookId'> {
  /** Of its owner's account. */
  status: string;
  /** How many copies of its book are available. Null if the book has none to lend. */
  free: number | null;
}

/** Open holds, less some. */
export interface HoldChoice {
  /** Only those with a copy set aside, or only those without. */
  isReady?: boolean;
  except?: number[];
}

/** Each gives the oldest first. */
export interface HoldListStore {
  /** Those without a copy, unless they only wait for one to come back, as most do. */
  needingWork(): Promise<WaitingHold[]>;
  count(choice: HoldChoice): Promise<number>;
  ids(choice: HoldChoice, offset: number, limit: number): Promise<number[]>;
  /** Ended without a loan, and their copy is free: it may still be on the pickup shelf. */
  uncollectedSince(day: Day): Promise<Pick<Hold, 'id' | 'copyId'>[]>;
  byIds(ids: number[]): Promise<Hold[]>;
}

const FREE = sql<number | null>`(
  select sum(case when copies.state = 'available' then 1 else 0 end) from copies
  where copies.book_id = holds.book_id and copies.state in ('available', 'on_loan', 'held'))`;

export function createHoldListStore(db: Database): HoldListStore {
  const holds = db.query.selectFrom('holds');
  const open = ({ isReady, except = [] }: HoldChoice) =>
    holds
      .where('holds.state', '=', 'open')
      .$if(isReady !== undefined, (some) => some.where('copy_id', isReady ? 'is not' : 'is', null))
      .$if(except.length > 0, (some) =>
        some.where((row) => row.not(inList(db.engine, 'holds.id', except))),
      );
  const needingWork = open({ isReady: false })
    .innerJoin('users', 'users.id', 'user_id')
    .select(['holds.id', 'book_id as bookId', 'status', FREE.as('free')])
    .where(sql`coalesce(${FREE}, 1)`, '>', 0)
    .orderBy('holds.id');

  return {
    needingWork: () => db.longRead(() => needingWork.execute()),

    async count(choice) {
      const counted = open(choice).select(({ fn }) => fn.countAll<number>().as('n'));
      return (await counted.executeTakeFirstOrThrow()).n;
    },

    async ids(choice, offset, limit) {
      const window = open(choice).select('id').orderBy('id').limit(limit).offset(offset);
      return (await window.execute()).map(({ id }) => id);
    },

    uncollectedSince: (day) =>
      holds
        .select(['holds.id', 'copy_id as copyId'])
        .orderBy('holds.id')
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

import type { Selectable } from 'kysely';
import type { Database } from '../../platform/db/database.js';
import { inList } from '../../platform/db/in-list.js';
import type { Tables } from '../../platform/db/tables.js';
import type { Day } from '../calendar.js';

export type HoldRow = Selectable<Tables['holds']>;

/** Holds as whole rows, to put away and to put back. */
export interface HoldTieStore {
  /** Ended ones too, the oldest first. */
  rowsOf(bookIds: number[]): Promise<HoldRow[]>;
  openOf(
    bookIds: number[],
  ): Promise<{ id: number; bookId: number; copyId: number | null; name: string | null }[]>;
  update(id: number, columns: Partial<HoldRow>): Promise<void>;
  insert(rows: HoldRow[]): Promise<void>;
  /** Moves the books' holds to `parked_holds`. */
  park(bookIds: number[], today: Day): Promise<void>;
  /** Takes them out again. One whose user is gone has none. */
  unpark(bookIds: number[]): Promise<HoldRow[]>;
  /** To the history rule, a parked hold ended when its book was deleted. */
  makeParkedAnonymous(endedBefore: Day): Promise<void>;
  deleteParkedEnded(before: Day): Promise<void>;
}

export function createHoldTieStore(db: Database): HoldTieStore {
  const ofBooks = (bookIds: number[]) => inList(db.engine, 'book_id', bookIds);
  const holds = db.query.selectFrom('holds').orderBy('holds.id');
  const rowsOf = (bookIds: number[]) => holds.selectAll().where(ofBooks(bookIds)).execute();

  return {
    rowsOf,
    insert: async (rows) => void (await db.insertMany('holds', rows)),

    openOf: (bookIds) =>
      holds
        .innerJoin('users', 'users.id', 'holds.user_id')
        .select(['holds.id', 'book_id as bookId', 'copy_id as copyId'])
        .select(({ fn }) => fn.coalesce('full_name', 'screen_name').as('name'))
        .where(ofBooks(bookIds))
        .where('state', '=', 'open')
        .execute(),

    async update(id, columns) {
      await db.query.updateTable('holds').set(columns).where('id', '=', id).execute();
    },

    async park(bookIds, today) {
      const parked = (await rowsOf(bookIds)).map(({ user_id, ...hold }) => {
        const { book_id, ended_day } = hold;
        return { book_id, user_id, ended_day, parked_day: today, hold: JSON.stringify(hold) };
      });
      if (parked.length === 0) return;
      await db.insertMany('parked_holds', parked);
      await db.query.deleteFrom('holds').where(ofBooks(bookIds)).execute();
    },

    async unpark(bookIds) {
      const parked = await db.query
        .selectFrom('parked_holds')
        .leftJoin('users', 'users.id', 'parked_holds.user_id')
        .select(['hold', 'users.id as user_id'])
        .where(ofBooks(bookIds))
        .execute();
      await db.query.deleteFrom('parked_holds').where(ofBooks(bookIds)).execute();
      return parked.map(({ hold, user_id }) => ({ ...(JSON.parse(hold) as HoldRow), user_id }));
    },

    async makeParkedAnonymous(endedBefore) {
      await db.query
        .updateTable('parked_holds')
        .set({ user_id: null })
        .where(({ fn }) => fn.coalesce('ended_day', 'parked_day'), '<', endedBefore)
        .execute();
    },

    async deleteParkedEnded(before) {
      await db.query.deleteFrom('parked_holds').where('ended_day', '<', before).execute();
    },
  };
}

import type { Database } from '../../platform/db/database.js';

/** The highest ids whose UIDs lack the library's id. */
export type LastPlain = Record<'loan' | 'hold', number>;

interface FeedOwner {
  id: number;
  language: string | null;
  /** None for a link that has not been read since release 0.1.0 served it. */
  lastPlain: LastPlain | undefined;
}

export interface CalendarFeedStore {
  insert(userId: number, tokenHash: string): Promise<void>;
  delete(userId: number): Promise<void>;
  has(userId: number): Promise<boolean>;
  ownerOf(tokenHash: string): Promise<FeedOwner | undefined>;
  setLastPlain(tokenHash: string, lastPlain: LastPlain): Promise<void>;
}

export function createCalendarFeedStore(db: Database): CalendarFeedStore {
  const feeds = db.query.selectFrom('calendar_feeds').select('user_id');

  return {
    async insert(userId, tokenHash) {
      await db.insertMany('calendar_feeds', [
        { user_id: userId, token_hash: tokenHash, last_plain_loan: 0, last_plain_hold: 0 },
      ]);
    },

    async delete(userId) {
      await db.query.deleteFrom('calendar_feeds').where('user_id', '=', userId).execute();
    },

    has: async (userId) => (await feeds.where('user_id', '=', userId).execute()).length > 0,

    async ownerOf(tokenHash) {
      const row = await db.query
        .selectFrom('calendar_feeds')
        .innerJoin('users', 'users.id', 'calendar_feeds.user_id')
        .select(['users.id', 'language', 'last_plain_loan as loan', 'last_plain_hold as hold'])
        .where('token_hash', '=', tokenHash)
        .executeTakeFirst();
      if (!row) return undefined;
      const { id, language, ...lastPlain } = row;
      return { id, language, lastPlain: lastPlain.loan < 0 ? undefined : lastPlain };
    },

    async setLastPlain(tokenHash, { loan, hold }) {
      await db.query
        .updateTable('calendar_feeds')
        .set({ last_plain_loan: loan, last_plain_hold: hold })
        .where('token_hash', '=', tokenHash)
        .execute();
    },
  };
}

import type { Database } from '../../platform/db/database.js';

export interface CalendarFeedStore {
  insert(userId: number, tokenHash: string): Promise<void>;
  delete(userId: number): Promise<void>;
  has(userId: number): Promise<boolean>;
  ownerOf(tokenHash: string): Promise<{ id: number; language: string | null } | undefined>;
}

export function createCalendarFeedStore(db: Database): CalendarFeedStore {
  const feeds = db.query.selectFrom('calendar_feeds').select('user_id');

  return {
    async insert(userId, tokenHash) {
      await db.insertMany('calendar_feeds', [{ user_id: userId, token_hash: tokenHash }]);
    },

    async delete(userId) {
      await db.query.deleteFrom('calendar_feeds').where('user_id', '=', userId).execute();
    },

    has: async (userId) => (await feeds.where('user_id', '=', userId).execute()).length > 0,

    ownerOf: (tokenHash) =>
      db.query
        .selectFrom('calendar_feeds')
        .innerJoin('users', 'users.id', 'calendar_feeds.user_id')
        .select(['users.id', 'language'])
        .where('token_hash', '=', tokenHash)
        .executeTakeFirst(),
  };
}

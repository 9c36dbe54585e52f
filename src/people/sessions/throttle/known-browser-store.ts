import type { Instant } from '../../../base/clock.js';
import type { Database } from '../../../platform/db/database.js';
import { inList } from '../../../platform/db/in-list.js';

export interface KnownBrowserStore {
  usersOf(tokenHash: string, now: Instant): Promise<number[]>;
  save(tokenHash: string, userId: number, expiresAt: Instant): Promise<void>;
  deleteAllOf(userIds: number[]): Promise<void>;
  deleteExpired(now: Instant): Promise<void>;
}

export function createKnownBrowserStore(db: Database): KnownBrowserStore {
  return {
    async usersOf(tokenHash, now) {
      const rows = await db.query
        .selectFrom('known_browsers')
        .select('user_id')
        .where('token_hash', '=', tokenHash)
        .where('expires_at', '>', now)
        .execute();
      return rows.map((row) => row.user_id);
    },

    async save(tokenHash, userId, expiresAt) {
      const row = { token_hash: tokenHash, user_id: userId, expires_at: expiresAt };
      if ((await db.insertMissing('known_browsers', [row])) > 0) return;
      await db.query
        .updateTable('known_browsers')
        .set({ expires_at: expiresAt })
        .where('token_hash', '=', tokenHash)
        .where('user_id', '=', userId)
        .execute();
    },

    async deleteAllOf(userIds) {
      const theirs = inList(db.engine, 'user_id', userIds);
      await db.query.deleteFrom('known_browsers').where(theirs).execute();
    },

    async deleteExpired(now) {
      await db.query.deleteFrom('known_browsers').where('expires_at', '<=', now).execute();
    },
  };
}

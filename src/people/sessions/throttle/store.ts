import { DAY, type Instant } from '../../../base/clock.js';
import type { Database } from '../../../platform/db/database.js';

export interface ThrottleStore {
  /** Counts an attempt, unless `limit` are counted already. Safe when requests race. */
  count(key: string, limit: number, expiresAt: Instant): Promise<boolean>;
  uncount(key: string): Promise<void>;
  expiry(key: string): Promise<Instant | undefined>;
  deleteExpired(now: Instant): Promise<void>;
}

export function createThrottleStore(db: Database): ThrottleStore {
  async function increase(key: string, limit: number): Promise<boolean> {
    const result = await db.query
      .updateTable('throttles')
      .set((row) => ({ attempts: row('attempts', '+', 1) }))
      .where('key_hash', '=', key)
      .where('attempts', '<', limit)
      .executeTakeFirstOrThrow();
    return result.numUpdatedRows > 0;
  }

  return {
    async count(key, limit, expiresAt) {
      const first = { key_hash: key, attempts: 1, expires_at: expiresAt };
      return (await db.insertMissing('throttles', [first])) > 0 || increase(key, limit);
    },

    async uncount(key) {
      await db.query
        .updateTable('throttles')
        .set((row) => ({ attempts: row('attempts', '-', 1) }))
        .where('key_hash', '=', key)
        .where('attempts', '>', 0)
        .execute();
    },

    async expiry(key) {
      const select = db.query.selectFrom('throttles').select('expires_at');
      return (await select.where('key_hash', '=', key).executeTakeFirst())?.expires_at;
    },

    async deleteExpired(now) {
      // No window is that long: the clock was ahead, and would lock someone out until then.
      await db.query
        .deleteFrom('throttles')
        .where((row) => row('expires_at', '<=', now).or('expires_at', '>', now + 2 * DAY))
        .execute();
    },
  };
}

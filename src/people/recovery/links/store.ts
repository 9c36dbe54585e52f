import type { Instant } from '../../../base/clock.js';
import type { Database } from '../../../platform/db/database.js';

interface Link {
  userId: number;
  accountHash: string;
}

export interface LinkStore {
  add(tokenHash: string, link: Link, expiresAt: Instant): Promise<void>;
  find(tokenHash: string, now: Instant): Promise<Link | undefined>;
  /** False if it is gone already. */
  spend(tokenHash: string): Promise<boolean>;
  deleteAllOf(userId: number): Promise<void>;
  deleteExpired(now: Instant): Promise<void>;
}

export function createLinkStore(db: Database): LinkStore {
  const deletion = db.query.deleteFrom('reset_links');

  return {
    async add(tokenHash, { userId, accountHash }, expiresAt) {
      await db.insertMany('reset_links', [
        {
          token_hash: tokenHash,
          user_id: userId,
          account_hash: accountHash,
          expires_at: expiresAt,
        },
      ]);
    },

    find: (tokenHash, now) =>
      db.query
        .selectFrom('reset_links')
        .select(['user_id as userId', 'account_hash as accountHash'])
        .where('token_hash', '=', tokenHash)
        .where('expires_at', '>', now)
        .executeTakeFirst(),

    async spend(tokenHash) {
      const result = await deletion.where('token_hash', '=', tokenHash).executeTakeFirstOrThrow();
      return result.numDeletedRows > 0;
    },

    async deleteAllOf(userId) {
      await deletion.where('user_id', '=', userId).execute();
    },

    async deleteExpired(now) {
      await deletion.where('expires_at', '<=', now).execute();
    },
  };
}

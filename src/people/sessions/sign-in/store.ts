import type { Instant } from '../../../base/clock.js';
import type { Database } from '../../../platform/db/database.js';

interface Challenge {
  userId: number;
  remembered: boolean;
}

export interface SignInStore {
  passwordHash(userId: number): Promise<string | null>;
  /** The same, but a change of the account then waits for the commit. */
  lockPasswordHash(userId: number): Promise<string | null>;
  addChallenge(tokenHash: string, challenge: Challenge, expiresAt: Instant): Promise<void>;
  findChallenge(tokenHash: string, now: Instant): Promise<Challenge | undefined>;
  /** False if it is gone already. */
  spendChallenge(tokenHash: string): Promise<boolean>;
  deleteExpiredChallenges(now: Instant): Promise<void>;
}

export function createSignInStore(db: Database): SignInStore {
  const hashOf = (userId: number) =>
    db.query.selectFrom('users').select('password_hash').where('id', '=', userId);

  return {
    async passwordHash(userId) {
      return (await hashOf(userId).executeTakeFirst())?.password_hash ?? null;
    },

    async lockPasswordHash(userId) {
      return (await hashOf(userId).$call(db.locked).executeTakeFirst())?.password_hash ?? null;
    },

    async addChallenge(tokenHash, { userId, remembered }, expiresAt) {
      await db.insertMany('challenges', [
        {
          token_hash: tokenHash,
          user_id: userId,
          remembered: Number(remembered),
          expires_at: expiresAt,
        },
      ]);
    },

    async findChallenge(tokenHash, now) {
      const row = await db.query
        .selectFrom('challenges')
        .selectAll()
        .where('token_hash', '=', tokenHash)
        .where('expires_at', '>', now)
        .executeTakeFirst();
      return row && { userId: row.user_id, remembered: row.remembered === 1 };
    },

    async spendChallenge(tokenHash) {
      const spend = db.query.deleteFrom('challenges').where('token_hash', '=', tokenHash);
      return (await spend.executeTakeFirstOrThrow()).numDeletedRows > 0;
    },

    async deleteExpiredChallenges(now) {
      await db.query.deleteFrom('challenges').where('expires_at', '<=', now).execute();
    },
  };
}

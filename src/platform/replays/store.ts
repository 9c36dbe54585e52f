import type { Instant } from '../../base/clock.js';
import type { Database } from '../db/database.js';

export interface Replay {
  answer: string | null;
  expiresAt: Instant;
  forgetAt: Instant;
}

export interface ReplayStore {
  /** False if it is taken: the primary key settles a race. */
  claim(keyHash: string, expiresAt: Instant): Promise<boolean>;
  find(keyHash: string): Promise<Replay | undefined>;
  save(keyHash: string, replay: Replay): Promise<void>;
  delete(keyHash: string): Promise<void>;
  deleteIfForgotten(keyHash: string, now: Instant): Promise<void>;
  prune(now: Instant): Promise<void>;
}

export function createReplayStore(db: Database): ReplayStore {
  const update = db.query.updateTable('replays');
  const remove = db.query.deleteFrom('replays');

  return {
    async claim(keyHash, expiresAt) {
      const row = { key_hash: keyHash, expires_at: expiresAt, forget_at: expiresAt };
      return (await db.insertMissing('replays', [row])) > 0;
    },

    find: (keyHash) =>
      db.query
        .selectFrom('replays')
        .select(['answer', 'expires_at as expiresAt', 'forget_at as forgetAt'])
        .where('key_hash', '=', keyHash)
        .executeTakeFirst(),

    async save(keyHash, { answer, expiresAt, forgetAt }) {
      const row = { answer, expires_at: expiresAt, forget_at: forgetAt };
      await update.set(row).where('key_hash', '=', keyHash).execute();
    },

    async delete(keyHash) {
      await remove.where('key_hash', '=', keyHash).execute();
    },

    async deleteIfForgotten(keyHash, now) {
      await remove.where('key_hash', '=', keyHash).where('forget_at', '<=', now).execute();
    },

    async prune(now) {
      await remove.where('expires_at', '<=', now).where('forget_at', '<=', now).execute();
      const expired = update.where('expires_at', '<=', now).where('answer', 'is not', null);
      await expired.set({ answer: null }).execute();
    },
  };
}

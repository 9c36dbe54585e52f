import type { Instant } from '../../../base/clock.js';
import type { Database } from '../../../platform/db/database.js';

export interface NonceStore {
  isSpent(nonce: string): Promise<boolean>;
  /** False if it is spent already: the primary key settles a race. */
  spend(nonce: string, expiresAt: Instant): Promise<boolean>;
  deleteExpired(before: Instant): Promise<void>;
}

export function createNonceStore(db: Database): NonceStore {
  return {
    async isSpent(nonce) {
      const select = db.query.selectFrom('handoff_nonces').select('nonce');
      return (await select.where('nonce', '=', nonce).executeTakeFirst()) !== undefined;
    },

    async spend(nonce, expiresAt) {
      return (await db.insertMissing('handoff_nonces', [{ nonce, expires_at: expiresAt }])) > 0;
    },

    async deleteExpired(before) {
      await db.query.deleteFrom('handoff_nonces').where('expires_at', '<', before).execute();
    },
  };
}

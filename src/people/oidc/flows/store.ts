import type { Instant } from '../../../base/clock.js';
import type { Database } from '../../../platform/db/database.js';

/** Why a browser went to the provider. */
export interface Purpose {
  /** To tie an identity to this session's account. Null for a sign-in. */
  sessionId: number | null;
  redirect: string | null;
}

export interface FlowStore {
  insert(keyHash: string, purpose: Purpose, expiresAt: Instant): Promise<void>;
  /** Deletes it. Of two who try at once, one gets it. */
  spend(keyHash: string, now: Instant): Promise<Purpose | undefined>;
  deleteExpired(now: Instant): Promise<void>;
}

export function createFlowStore(db: Database): FlowStore {
  const deletion = db.query.deleteFrom('oidc_flows');

  return {
    async insert(keyHash, { sessionId, redirect }, expiresAt) {
      await db.insertMany('oidc_flows', [
        { key_hash: keyHash, session_id: sessionId, redirect, expires_at: expiresAt },
      ]);
    },

    async spend(keyHash, now) {
      const row = await db.query
        .selectFrom('oidc_flows')
        .selectAll()
        .where('key_hash', '=', keyHash)
        .where('expires_at', '>', now)
        .executeTakeFirst();
      if (!row) return undefined;
      const spent = await deletion.where('key_hash', '=', keyHash).executeTakeFirstOrThrow();
      if (Number(spent.numDeletedRows) === 0) return undefined;
      return { sessionId: row.session_id, redirect: row.redirect };
    },

    async deleteExpired(now) {
      await deletion.where('expires_at', '<=', now).execute();
    },
  };
}

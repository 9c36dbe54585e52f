import type { Instant } from '../../../base/clock.js';
import type { Database } from '../../../platform/db/database.js';
import { identityKey, type Identity } from '../provider/identity.js';

/** Why an identity that is not tied got no account. */
export type Reason =
  | 'notTied'
  | 'unverified'
  | 'otherDomain'
  | 'nobody'
  | 'linkingOff'
  | 'shared'
  | 'staff'
  | 'notByStaff'
  | 'unknownSource'
  | 'withdrawn'
  | 'hasAnother'
  | 'notActive';

export interface Attempt extends Identity {
  id: number;
  reason: Reason;
  triedAt: Instant;
}

export interface AttemptStore {
  /** An identity that tries again keeps its id. */
  put(identity: Identity, reason: Reason, now: Instant): Promise<number>;
  /** The latest first, without those whose identity has been tied since. */
  untied(): Promise<Attempt[]>;
  delete(id: number): Promise<void>;
  /** Keeps the latest `most` that are not older than `oldest`. */
  trim(oldest: Instant, most: number): Promise<void>;
}

export function createAttemptStore(db: Database): AttemptStore {
  const attempts = db.query.selectFrom('oidc_attempts');
  const latestFirst = attempts.orderBy('tried_at', 'desc').orderBy('id', 'desc');
  const deletion = db.query.deleteFrom('oidc_attempts');

  return {
    async put(identity, reason, now) {
      const { issuer, subject, name, email, isVerified } = identity;
      const key = identityKey(identity);
      const seen = { name, email, is_verified: Number(isVerified), reason, tried_at: now };
      const earlier = await attempts
        .select('id')
        .where('identity_key', '=', key)
        .executeTakeFirst();
      if (!earlier)
        return db.insert('oidc_attempts', { identity_key: key, issuer, subject, ...seen });
      await db.query.updateTable('oidc_attempts').set(seen).where('id', '=', earlier.id).execute();
      return earlier.id;
    },

    async untied() {
      const rows = await latestFirst
        .selectAll()
        .where((eb) => {
          const ties = eb.selectFrom('oidc_ties').select('user_id');
          return eb.not(
            eb.exists(ties.whereRef('oidc_ties.identity_key', '=', 'oidc_attempts.identity_key')),
          );
        })
        .execute();
      return rows.map(({ identity_key, is_verified, reason, tried_at, ...row }) => ({
        ...row,
        isVerified: is_verified === 1,
        reason: reason as Reason,
        triedAt: tried_at,
      }));
    },

    async delete(id) {
      await deletion.where('id', '=', id).execute();
    },

    async trim(oldest, most) {
      await deletion.where('tried_at', '<', oldest).execute();
      const surplus = (await latestFirst.select('id').execute()).slice(most).map(({ id }) => id);
      if (surplus.length > 0) await deletion.where('id', 'in', surplus).execute();
    },
  };
}

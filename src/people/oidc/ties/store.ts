import type { Selectable } from 'kysely';
import type { Instant } from '../../../base/clock.js';
import type { Database } from '../../../platform/db/database.js';
import type { Tables } from '../../../platform/db/tables.js';
import { identityKey, type Subject } from '../provider/identity.js';

export interface Tie extends Subject {
  userId: number;
  label: string | null;
  madeBy: 'owner' | 'admin' | 'email' | 'joining';
  addedAt: Instant;
}

export interface TieStore {
  /** An account has at most one. One to another issuer does not count. */
  ofUser(userId: number, issuer: string): Promise<Tie | undefined>;
  ofIdentity(identity: Subject): Promise<Tie | undefined>;
  /** In place of any that the account has. False if another account has the identity. */
  put(tie: Tie): Promise<boolean>;
  delete(userId: number): Promise<void>;
  all(): Promise<Pick<Tie, 'userId' | 'issuer'>[]>;
  deleteAll(): Promise<void>;
}

const toTie = (row: Selectable<Tables['oidc_ties']>): Tie => ({
  userId: row.user_id,
  issuer: row.issuer,
  subject: row.subject,
  label: row.label,
  madeBy: row.made_by,
  addedAt: row.added_at,
});

export function createTieStore(db: Database): TieStore {
  const ties = db.query.selectFrom('oidc_ties');

  async function deleteOf(userId: number): Promise<void> {
    await db.query.deleteFrom('oidc_ties').where('user_id', '=', userId).execute();
  }

  return {
    delete: deleteOf,
    all: () => ties.select(['user_id as userId', 'issuer']).execute(),

    async ofUser(userId, issuer) {
      const rows = await ties.selectAll().where('user_id', '=', userId).execute();
      return rows.map(toTie).find((tie) => tie.issuer === issuer);
    },

    async ofIdentity(identity) {
      const found = ties.selectAll().where('identity_key', '=', identityKey(identity));
      return (await found.execute()).map(toTie)[0];
    },

    async put(tie) {
      await deleteOf(tie.userId);
      const row = {
        user_id: tie.userId,
        identity_key: identityKey(tie),
        issuer: tie.issuer,
        subject: tie.subject,
        label: tie.label,
        made_by: tie.madeBy,
        added_at: tie.addedAt,
      };
      return (await db.insertMissing('oidc_ties', [row])) > 0;
    },

    async deleteAll() {
      await db.query.deleteFrom('oidc_ties').execute();
    },
  };
}

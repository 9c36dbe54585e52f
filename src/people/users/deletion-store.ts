import type { Selectable } from 'kysely';
import type { Instant } from '../../base/clock.js';
import type { Database } from '../../platform/db/database.js';
import type { Tables } from '../../platform/db/tables.js';
import type { HoldCounts } from './borrowing.js';
import { emailKey } from './keys.js';
import { toColumns, toUser } from './row.js';
import type { User } from './user.js';

export interface Deletion {
  id: number;
  deletedAt: Instant;
  deletedBy: string | null;
  changeId: number | null;
  user: User;
  holds: HoldCounts;
}

export interface DeletionStore {
  /** Keeps a copy of the account, which is still there. */
  insert(userId: number, holds: HoldCounts, by: string | null, now: Instant): Promise<number>;
  setChange(id: number, changeId: number): Promise<void>;
  byId(id: number): Promise<Deletion | undefined>;
  lock(id: number): Promise<Deletion | undefined>;
  /** The latest first. */
  since(instant: Instant): Promise<Deletion[]>;
  /** Whether an account has this address, and got it while addresses had to be unique. */
  isUniqueEmailTaken(email: string): Promise<boolean>;
  /** Writes the account's rows again, with the details of `user`. */
  restore(id: number, user: User): Promise<{ isTieTaken: boolean }>;
  delete(id: number): Promise<void>;
  deleteBefore(instant: Instant): Promise<void>;
}

/** Sessions, known browsers and reset links are not kept. */
const KEPT_TABLES = ['second_factors', 'recovery_codes', 'api_tokens'] as const;
type KeptTable = (typeof KEPT_TABLES)[number];

/** Stored as JSON, so later releases must go on reading it. */
interface Account {
  user: Selectable<Tables['users']>;
  rows: Partial<Record<KeptTable, Selectable<Tables[KeptTable]>[]>>;
  /** Apart from the rows, since another account may get the identity meanwhile. */
  tie?: Selectable<Tables['oidc_ties']>;
  holds: HoldCounts;
}

function toDeletion(row: Selectable<Tables['deleted_users']>): Deletion {
  const { user, holds } = JSON.parse(row.account) as Account;
  return {
    id: row.id,
    deletedAt: row.deleted_at,
    deletedBy: row.deleted_by,
    changeId: row.change_id,
    user: toUser(user),
    holds,
  };
}

export function createDeletionStore(db: Database, uniqueEmails: boolean): DeletionStore {
  const users = db.query.selectFrom('users').selectAll();
  const deletions = db.query.selectFrom('deleted_users').selectAll();
  const withId = (id: number) => deletions.where('id', '=', id);

  return {
    async insert(userId, holds, by, now) {
      const user = await users.where('id', '=', userId).executeTakeFirstOrThrow();
      const ties = db.query.selectFrom('oidc_ties').selectAll();
      const tie = await ties.where('user_id', '=', userId).executeTakeFirst();
      const account: Account = { user, rows: {}, tie, holds };
      for (const table of KEPT_TABLES) {
        const theirs = db.query.selectFrom(table).selectAll().where('user_id', '=', userId);
        account.rows[table] = await theirs.execute();
      }
      const row = { deleted_at: now, deleted_by: by, account: JSON.stringify(account) };
      return db.insert('deleted_users', row);
    },

    async setChange(id, changeId) {
      const row = db.query.updateTable('deleted_users').where('id', '=', id);
      await row.set({ change_id: changeId }).execute();
    },

    byId: async (id) => (await withId(id).execute()).map(toDeletion)[0],
    lock: async (id) => (await withId(id).$call(db.locked).execute()).map(toDeletion)[0],

    async since(instant) {
      const recent = deletions.where('deleted_at', '>=', instant).orderBy('id', 'desc');
      return (await recent.execute()).map(toDeletion);
    },

    async isUniqueEmailTaken(email) {
      const owners = users.where('unique_email_key', '=', emailKey(email));
      return uniqueEmails && (await owners.execute()).length > 0;
    },

    async restore(id, user) {
      const account = JSON.parse((await withId(id).executeTakeFirstOrThrow()).account) as Account;
      await db.insert('users', {
        ...account.user,
        ...toColumns(user),
        version: user.version,
        unique_email_key: uniqueEmails && user.email ? account.user.unique_email_key : null,
      });
      for (const table of KEPT_TABLES) await db.insertMany(table, account.rows[table] ?? []);
      const { tie } = account;
      return { isTieTaken: !!tie && (await db.insertMissing('oidc_ties', [tie])) === 0 };
    },

    async delete(id) {
      await db.query.deleteFrom('deleted_users').where('id', '=', id).execute();
    },

    async deleteBefore(instant) {
      await db.query.deleteFrom('deleted_users').where('deleted_at', '<', instant).execute();
    },
  };
}

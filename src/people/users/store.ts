import type { Instant } from '../../base/clock.js';
import { StaleEdit } from '../../base/errors.js';
import { groupBy } from '../../base/batches.js';
import { counter } from '../../platform/db/counters.js';
import type { Database } from '../../platform/db/database.js';
import { ForeignKeyViolation, UniqueViolation } from '../../platform/db/errors.js';
import { inList } from '../../platform/db/in-list.js';
import { CardNumberTaken, EmailTaken, HasLoans, ScreenNameTaken } from './errors.js';
import { emailKey, groupKey, screenNameKey } from './keys.js';
import { toColumns, toUser } from './row.js';
import type { UserDetails } from './user-fields.js';
import type { EmailSource, User } from './user.js';

export interface UserStore {
  insert(
    details: UserDetails,
    passwordHash: string | null,
    now: Instant,
    source: EmailSource,
  ): Promise<number>;
  /** From a list that staff gave. */
  insertMany(people: UserDetails[], now: Instant): Promise<number[]>;
  /** Refused if the record is no longer as `before` saw it. `source` is that of a changed email. */
  update(before: User, after: User, source: EmailSource): Promise<User>;
  /** The same for many, who each get this group and status. */
  regroup(people: User[], to: Pick<User, 'group' | 'status'>): Promise<void>;
  recordSignIn(id: number, now: Instant): Promise<void>;
  setPasswordHash(id: number, hash: string): Promise<void>;
  setLanguage(id: number, language: string | null): Promise<void>;
  delete(id: number): Promise<void>;
  byId(id: number): Promise<User | undefined>;
  lock(id: number): Promise<User | undefined>;
  lockMany(ids: number[]): Promise<User[]>;
  /** The ids of the admins who can sign in. Locked, so that two cannot remove each other. */
  lockAdmins(): Promise<number[]>;
  byScreenName(name: string): Promise<User | undefined>;
  byCardNumber(cardNumber: string): Promise<User | undefined>;
  byEmail(email: string): Promise<User[]>;
  passwordHash(id: number): Promise<string | null>;
  count(role?: User['role']): Promise<number>;
  byIds(ids: number[]): Promise<User[]>;
  /** Gives the last of them. It locks the counter's row until the transaction ends. */
  reserveCardNumbers(count: number): Promise<number>;
}

export function createUserStore(db: Database, uniqueEmails: boolean): UserStore {
  const users = db.query.selectFrom('users').selectAll();
  const one = async (select: typeof users): Promise<User | undefined> =>
    (await select.execute()).map(toUser)[0];

  const newEmailColumns = (email: string | null, source: EmailSource) => ({
    unique_email_key: uniqueEmails && email ? emailKey(email) : null,
    email_source: email ? source : null,
  });

  const newRow = (
    details: UserDetails,
    passwordHash: string | null,
    now: Instant,
    source: EmailSource,
  ) => ({
    ...toColumns(details),
    ...newEmailColumns(details.email, source),
    version: 1,
    status: 'active' as const,
    password_hash: passwordHash,
    added_at: now,
    signed_in_at: 0,
  });

  return {
    insert: (details, passwordHash, now, source) =>
      db.insert('users', newRow(details, passwordHash, now, source)).catch(nameWhatIsTaken),

    insertMany(people, now) {
      const rows = people.map((details) => newRow(details, null, now, 'staff'));
      return db.insertMany('users', rows).catch(nameWhatIsTaken);
    },

    async update(before, after, source) {
      const version = before.version + 1;
      // Through other edits an address keeps its source, and a household from before UNIQUE_EMAILS
      // keeps sharing it.
      const readdressed =
        emailKey(after.email) === emailKey(before.email)
          ? {}
          : newEmailColumns(after.email, source);
      const { numUpdatedRows } = await db.query
        .updateTable('users')
        .set({ ...toColumns(after), ...readdressed, version, status: after.status })
        .where('id', '=', before.id)
        .where('version', '=', before.version)
        .executeTakeFirst()
        .catch(nameWhatIsTaken);
      if (Number(numUpdatedRows) === 0) throw new StaleEdit();
      return { ...after, version };
    },

    async regroup(people, { group, status }) {
      const changes = { group_name: group, group_key: groupKey(group), status };
      for (const [version, alike] of groupBy(people, (user) => user.version)) {
        const { numUpdatedRows } = await db.query
          .updateTable('users')
          .set({ ...changes, version: version + 1 })
          .where(
            inList(
              db.engine,
              'id',
              alike.map(({ id }) => id),
            ),
          )
          .where('version', '=', version)
          .executeTakeFirst();
        if (Number(numUpdatedRows) !== alike.length) throw new StaleEdit();
      }
    },

    async recordSignIn(id, now) {
      await db.query.updateTable('users').set({ signed_in_at: now }).where('id', '=', id).execute();
    },

    async setPasswordHash(id, hash) {
      await db.query
        .updateTable('users')
        .set({ password_hash: hash })
        .where('id', '=', id)
        .execute();
    },

    async setLanguage(id, language) {
      await db.query.updateTable('users').set({ language }).where('id', '=', id).execute();
    },

    async delete(id) {
      try {
        await db.query.deleteFrom('users').where('id', '=', id).execute();
      } catch (error) {
        throw error instanceof ForeignKeyViolation ? new HasLoans() : error;
      }
    },

    byId: (id) => one(users.where('id', '=', id)),
    lock: (id) => one(users.where('id', '=', id).$call(db.locked)),
    byScreenName: (name) => one(users.where('screen_name_key', '=', screenNameKey(name))),
    byCardNumber: (cardNumber) => one(users.where('card_number', '=', cardNumber)),
    reserveCardNumbers: (count) => counter(db, 'card_numbers').add(count),

    async lockMany(ids) {
      const chosen = users.where(inList(db.engine, 'id', ids)).orderBy('id');
      return (await chosen.$call(db.locked).execute()).map(toUser);
    },

    async lockAdmins() {
      const rows = await users
        .where('role', '=', 'admin')
        .where('status', '=', 'active')
        .where('password_hash', 'is not', null)
        .orderBy('id')
        .$call(db.locked)
        .execute();
      return rows.map(({ id }) => id);
    },

    async byEmail(email) {
      const key = emailKey(email);
      const rows = key ? await users.where('email_key', '=', key).orderBy('id').execute() : [];
      return rows.map(toUser);
    },

    async passwordHash(id) {
      return (await users.where('id', '=', id).executeTakeFirst())?.password_hash ?? null;
    },

    async count(role) {
      const all = db.query.selectFrom('users').select(({ fn }) => fn.countAll<number>().as('n'));
      return (await (role ? all.where('role', '=', role) : all).executeTakeFirstOrThrow()).n;
    },

    async byIds(ids) {
      const chosen = users.where(inList(db.engine, 'id', ids));
      return (await chosen.orderBy('full_name_key').orderBy('id').execute()).map(toUser);
    },
  };
}

function nameWhatIsTaken(error: unknown): never {
  if (!(error instanceof UniqueViolation)) throw error;
  if (error.columns.includes('unique_email_key')) throw new EmailTaken();
  if (error.columns.includes('card_number')) throw new CardNumberTaken();
  throw new ScreenNameTaken();
}

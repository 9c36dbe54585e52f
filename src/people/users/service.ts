import { ownId, requireRole, type Actor } from '../../base/access.js';
import { createCalendar } from '../../base/calendar.js';
import type { Clock } from '../../base/clock.js';
import { Invalid, NotFound, StaleEdit, type EditCheck } from '../../base/errors.js';
import type { Settings } from '../../base/settings.js';
import type { Activity } from '../../platform/activity/service.js';
import type { Database } from '../../platform/db/database.js';
import type { Preferences } from '../../platform/preferences/service.js';
import type { Undo } from '../../platform/undo/service.js';
import { readBorrowing } from './borrowing-store.js';
import type { Borrowing } from './borrowing.js';
import { createBulkChanges, type BulkChanges } from './bulk-changes.js';
import { createDeletions, type Deletions } from './deletions.js';
import { createDirectory, type Directory } from './directory.js';
import { createEmailSources, type EmailSources } from './email-sources.js';
import { EmailTaken, LastAdmin } from './errors.js';
import { announceChange, type UserEvents } from './events.js';
import { emailKey } from './keys.js';
import { createMemberships, type Memberships } from './memberships.js';
import { passwordMatches, type HashedPassword } from './passwords.js';
import { requireMayManage } from './permissions.js';
import { createUserStore } from './store.js';
import type { UserDetails } from './user-fields.js';
import {
  withChanges,
  withDefaults,
  type EmailSource,
  type NewUser,
  type Status,
  type User,
} from './user.js';

export interface Users extends Directory, BulkChanges, Deletions, Memberships {
  emailSources: EmailSources;
  /** Whoever makes an account on a newcomer's behalf says where its email is from. */
  create(
    actor: Actor,
    user: NewUser,
    password?: HashedPassword,
    emailSource?: EmailSource,
  ): Promise<User>;
  update(actor: Actor, id: number, version: number, changes: Partial<UserDetails>): Promise<User>;
  /** What anyone may change of their own record. */
  updateOwn(
    actor: Actor,
    changes: Pick<UserDetails, 'fullName' | 'email'>,
    check?: EditCheck<User>,
  ): Promise<User>;
  chooseLanguage(actor: Actor, language: string | null): Promise<void>;
  /** It does not end their sessions: `accounts.disable` ends those too. */
  setStatus(actor: Actor, id: number, status: Status): Promise<User>;
  /** Gives the change in the undo log. */
  remove(actor: Actor, id: number, version?: number): Promise<number | undefined>;
  /** Gives the function that finds the open loans and holds of one of these people. */
  borrowingOf(actor: Actor, ids: number[]): Promise<(id: number) => Borrowing>;
  /** One's own record, or anyone's for a librarian. */
  get(actor: Actor, id: number): Promise<User>;
  count(role?: User['role']): Promise<number>;

  // For other services, which check their own callers.
  byId(id: number): Promise<User | undefined>;
  byScreenName(name: string): Promise<User | undefined>;
  byCardNumber(cardNumber: string): Promise<User | undefined>;
  /** A household may share one. */
  byEmail(email: string): Promise<User[]>;
  /** The user, if the password is theirs. Only then is an account that is not active refused. */
  authenticate(screenName: string, password: string): Promise<User | undefined>;
  recordSignIn(id: number): Promise<void>;
  storePassword(id: number, password: HashedPassword): Promise<void>;
}

interface Needs {
  db: Database;
  clock: Clock;
  preferences: Preferences;
  activity: Activity;
  undo: Undo;
  userEvents: UserEvents;
  settings: Pick<Settings, 'UNIQUE_EMAILS' | 'TIME_ZONE'>;
}

export function createUsers(needs: Needs): Users {
  const { db, clock, preferences, activity, undo, userEvents, settings } = needs;
  const calendar = createCalendar(clock, settings.TIME_ZONE);
  const uniqueEmails = settings.UNIQUE_EMAILS;
  const store = createUserStore(db, uniqueEmails);
  const shared = { db, clock, activity, userEvents, store };
  const { deleteUser, ...deletions } = createDeletions({ ...shared, undo, uniqueEmails });

  async function existing(id: number): Promise<User> {
    const user = await store.byId(id);
    if (!user) throw new NotFound();
    return user;
  }

  async function locked(id: number): Promise<User> {
    const user = await store.lock(id);
    if (!user) throw new NotFound();
    return user;
  }

  async function requireFreeEmail(email: string | null): Promise<void> {
    // The unique index settles races, but knows nothing of accounts from before the setting.
    if (uniqueEmails && email && (await store.byEmail(email)).length > 0) throw new EmailTaken();
  }

  async function requireAnotherAdmin(leaving: User): Promise<void> {
    if (leaving.role !== 'admin') return;
    const admins = await store.lockAdmins();
    if (admins.every((id) => id === leaving.id)) throw new LastAdmin();
  }

  async function save(actor: Actor, before: User, after: User): Promise<User> {
    if (after.role !== 'admin' || after.status !== 'active') await requireAnotherAdmin(before);
    if (emailKey(after.email) !== emailKey(before.email)) await requireFreeEmail(after.email);
    const saved = await store.update(before, after, actor.id === before.id ? 'self' : 'staff');
    await announceChange(userEvents, before, saved);
    await activity.record(actor, 'user');
    return saved;
  }

  return {
    ...createDirectory({ db, calendar, preferences }),
    ...createMemberships({ ...shared, calendar, preferences }),
    ...createBulkChanges({ ...shared, deleteUser }),
    ...deletions,
    emailSources: createEmailSources(db, activity),

    create: (actor, user, password, emailSource = 'staff') =>
      db.transaction(async () => {
        const details = withDefaults(user);
        requireMayManage(actor, details);
        await requireFreeEmail(details.email);
        const id = await store.insert(details, password?.hash ?? null, clock.now(), emailSource);
        await activity.record(actor, 'user');
        return existing(id);
      }),

    update: (actor, id, version, changes) =>
      db.transaction(async () => {
        const before = await locked(id);
        const after = withChanges(before, changes);
        requireMayManage(actor, before);
        requireMayManage(actor, after);
        if (before.version !== version) throw new StaleEdit();
        // An email address can reset the password, so one's own changes only with the password.
        if (id === actor.id && emailKey(after.email) !== emailKey(before.email)) {
          throw new Invalid('users.ownEmail', {}, 'email');
        }
        return save(actor, before, after);
      }),

    updateOwn: (actor, { fullName, email }, check) =>
      db.transaction(async () => {
        const before = await locked(ownId(actor));
        check?.(before);
        return save(actor, before, { ...before, fullName, email });
      }),

    async chooseLanguage(actor, language) {
      await store.setLanguage(ownId(actor), language);
    },

    setStatus: (actor, id, status) =>
      db.transaction(async () => {
        const before = await locked(id);
        requireMayManage(actor, before);
        return save(actor, before, { ...before, status });
      }),

    remove: (actor, id, version) =>
      db.transaction(async () => {
        const user = await locked(id);
        requireMayManage(actor, user);
        if (version !== undefined && user.version !== version) throw new StaleEdit();
        await requireAnotherAdmin(user);
        return deleteUser(actor, user);
      }),

    async borrowingOf(actor, ids) {
      requireRole(actor, 'librarian');
      return readBorrowing(db, ids);
    },

    async get(actor, id) {
      if (actor.id !== id) requireRole(actor, 'librarian');
      return existing(id);
    },

    async authenticate(screenName, password) {
      const user = await store.byScreenName(screenName);
      const matches = await passwordMatches(password, await store.passwordHash(user?.id ?? 0));
      if (!user || !matches) return undefined;
      if (user.status !== 'active') throw new Invalid(`sessions.notActive.${user.status}`);
      return user;
    },

    count: (role) => store.count(role),
    byId: (id) => store.byId(id),
    byScreenName: (name) => store.byScreenName(name),
    // A scanner with Caps Lock on sends "m000123".
    byCardNumber: async (cardNumber) =>
      (await store.byCardNumber(cardNumber)) ?? store.byCardNumber(cardNumber.toUpperCase()),
    byEmail: (email) => store.byEmail(email),
    storePassword: (id, { hash }) => store.setPasswordHash(id, hash),
    recordSignIn: (id) => store.recordSignIn(id, clock.now()),
  };
}

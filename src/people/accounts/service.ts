import { OPERATOR, requireRole, type Actor } from '../../base/access.js';
import { HOUR, type Clock } from '../../base/clock.js';
import { Invalid, NotFound, type EditCheck } from '../../base/errors.js';
import type { Language } from '../../base/languages.js';
import type { Settings } from '../../base/settings.js';
import type { Database } from '../../platform/db/database.js';
import type { Preferences } from '../../platform/preferences/service.js';
import type { Undo } from '../../platform/undo/service.js';
import type { Recovery } from '../recovery/service.js';
import type { Sessions } from '../sessions/service.js';
import { emailKey } from '../users/keys.js';
import { hashNewPassword } from '../users/passwords.js';
import type { Users } from '../users/service.js';
import type { Status, User } from '../users/user.js';
import { createClassLists, type ClassLists } from './class-list/service.js';
import { createGroups, type Groups } from './groups/service.js';
import type { OwnDetails, Registration } from './schema.js';

// Enough for two classes behind one address.
const REGISTRATIONS = { name: 'register', limit: 100, windowMs: HOUR };

export interface Accounts {
  classLists: ClassLists;
  groups: Groups;
  own(actor: Actor): Promise<User>;
  /** A new email needs the password, since an email address can reset it. */
  updateOwn(actor: Actor, details: OwnDetails, check?: EditCheck<User>): Promise<User>;
  requireRegistration(): Promise<void>;
  /** Makes a member, who is pending if the library wants to approve them. */
  register(details: Registration, address: string, language?: Language): Promise<User>;
  /** Also approves someone who is pending. */
  enable(actor: Actor, id: number): Promise<User>;
  /** Also ends their sessions, so that enabling them again brings none back. */
  disable(actor: Actor, id: number): Promise<User>;
  /** Runs `save`, then gives its user this status, if any: both happen, or neither. */
  saveWithStatus(
    actor: Actor,
    status: Status | undefined,
    save: () => Promise<User>,
  ): Promise<User>;
  /** Lets someone back in. If the password is refused, the second step stays too. */
  rescue(
    actor: Actor,
    id: number,
    help: { password?: string; removeTwoStep?: boolean },
  ): Promise<void>;
}

interface Needs {
  db: Database;
  clock: Clock;
  settings: Pick<Settings, 'UNIQUE_EMAILS'>;
  preferences: Preferences;
  undo: Undo;
  users: Users;
  sessions: Sessions;
  recovery: Recovery;
}

export function createAccounts(needs: Needs): Accounts {
  const { db, clock, settings, users, sessions, preferences, recovery } = needs;

  async function own(actor: Actor): Promise<User> {
    requireRole(actor, 'member');
    if (actor.id === null) throw new NotFound();
    return users.get(actor, actor.id);
  }

  async function requireRegistration(): Promise<void> {
    if ((await preferences.get()).registration === 'off')
      throw new NotFound('accounts.register.off');
  }

  const enable = (actor: Actor, id: number) => users.setStatus(actor, id, 'active');

  const disable = (actor: Actor, id: number) =>
    db.transaction(async () => {
      const user = await users.setStatus(actor, id, 'disabled');
      await sessions.endAllOf(id);
      return user;
    });

  return {
    classLists: createClassLists({ db, users, settings }),
    groups: createGroups({ db, clock, preferences, undo: needs.undo, users, sessions }),
    own,
    requireRegistration,

    async updateOwn(actor, { password, ...details }, check) {
      const before = await own(actor);
      if (emailKey(details.email) !== emailKey(before.email)) {
        if (!before.hasPassword) throw new Invalid('accounts.own.noPassword', {}, 'email');
        if (!password) throw new Invalid('accounts.own.needsPassword', {}, 'password');
        await sessions.confirmPassword(actor, password, 'password');
      }
      return users.updateOwn(actor, details, check);
    },

    async register({ password, screenName, fullName, email }, address, language) {
      await requireRegistration();
      await sessions.throttle.take({ ...REGISTRATIONS, address });
      const details = { screenName, fullName, email, role: 'member' } as const;
      const hashed = await hashNewPassword(password, details);
      const isOpen = (await preferences.get()).registration === 'open';

      return db.transaction(async () => {
        const user = await users.create(OPERATOR, details, hashed, 'self');
        if (language) await users.chooseLanguage(user, language);
        return isOpen ? user : users.setStatus(OPERATOR, user.id, 'pending');
      });
    },

    async rescue(actor, id, { password, removeTwoStep }) {
      if (password !== undefined) await recovery.setPassword(actor, id, password);
      if (removeTwoStep) await recovery.removeSecondFactor(actor, id);
    },

    enable,
    disable,

    saveWithStatus: (actor, status, save) =>
      db.transaction(async () => {
        const user = await save();
        if (status === undefined || status === user.status) return user;
        if (status === 'pending') throw new Invalid('accounts.notPending', {}, 'status');
        return (status === 'active' ? enable : disable)(actor, user.id);
      }),
  };
}

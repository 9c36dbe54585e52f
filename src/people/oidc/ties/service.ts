import { requireRole, type Actor } from '../../../base/access.js';
import type { Clock } from '../../../base/clock.js';
import { Conflict, Forbidden, Invalid, NotFound } from '../../../base/errors.js';
import type { Activity } from '../../../platform/activity/service.js';
import type { Database } from '../../../platform/db/database.js';
import type { ActiveSessions } from '../../sessions/active/service.js';
import { requireMayManage } from '../../users/permissions.js';
import type { Users } from '../../users/service.js';
import type { User } from '../../users/user.js';
import type { CurrentProvider } from '../provider/current.js';
import type { Identity, Subject } from '../provider/identity.js';
import { presetOf } from '../provider/presets.js';
import { createTieStore, type Tie } from './store.js';

export interface TiedAccount {
  user: User;
  tie: Tie | undefined;
}

type Known = Subject & Partial<Identity>;

/** Which outside identity opens which account. */
export interface Ties {
  /** One's own, or that of someone whom the actor looks after. */
  of(actor: Actor, userId: number): Promise<TiedAccount>;
  /** An admin, for someone else. */
  tieFor(actor: Actor, userId: number, identity: Omit<Known, 'issuer'>): Promise<void>;
  /** The same. It ends their sessions, since whoever had that identity may hold one. */
  untieFor(actor: Actor, userId: number): Promise<void>;
  count(actor: Actor): Promise<{ current: number; earlier: number }>;
  /** For a fresh start, so emails link again. It ends their sessions, but not the actor's. */
  untieAll(actor: Actor): Promise<void>;

  // For the feature's other services, which check their own callers.
  find(identity: Subject): Promise<Tie | undefined>;
  has(userId: number, issuer: string): Promise<boolean>;
  add(actor: Actor, userId: number, identity: Known, madeBy: Tie['madeBy']): Promise<void>;
  remove(actor: Actor, userId: number): Promise<void>;
}

interface Needs {
  db: Database;
  clock: Clock;
  activity: Activity;
  current: CurrentProvider;
  users: Users;
  sessions: ActiveSessions;
}

export function createTies({ db, clock, activity, current, users, sessions }: Needs): Ties {
  const store = createTieStore(db);
  const has: Ties['has'] = async (userId, issuer) => !!(await store.ofUser(userId, issuer));

  async function locked(userId: number): Promise<User> {
    const [user] = await users.lockMany([userId]);
    if (!user) throw new NotFound();
    return user;
  }

  const add: Ties['add'] = (actor, userId, { issuer, subject, email, name }, madeBy) =>
    db.transaction(async () => {
      const { screenName } = await locked(userId);
      if (await has(userId, issuer)) throw new Conflict('oidc.ties.hasOne', { screenName });
      const label = email ?? name ?? null;
      const isFree = await store.put({
        userId,
        issuer,
        subject,
        label,
        madeBy,
        addedAt: clock.now(),
      });
      if (!isFree) throw new Conflict('oidc.ties.taken');
      await activity.record(actor, 'user');
    });

  const remove: Ties['remove'] = (actor, userId) =>
    db.transaction(async () => {
      await locked(userId);
      if (!(await has(userId, current.require().issuer))) return;
      await store.delete(userId);
      // Or their next sign-in would tie it again.
      await users.emailSources.withdraw(userId);
      await activity.record(actor, 'user');
    });

  function requireAdminOfAnother(actor: Actor, userId: number): void {
    requireRole(actor, 'admin');
    // Or an unattended session would be enough to take its account over.
    if (actor.id === userId) throw new Forbidden('oidc.ties.notOwn');
  }

  return {
    has,
    add,
    remove,
    find: (identity) => store.ofIdentity(identity),

    async of(actor, userId) {
      const { issuer } = current.require();
      const user = await users.get(actor, userId);
      if (actor.id !== userId) requireMayManage(actor, user);
      return { user, tie: await store.ofUser(userId, issuer) };
    },

    async tieFor(actor, userId, identity) {
      requireAdminOfAnother(actor, userId);
      const { issuer } = current.require();
      // Only other providers' subjects can look like an address.
      if (presetOf(issuer) !== 'other' && identity.subject.includes('@')) {
        throw new Invalid('oidc.ties.notAnEmail', {}, 'subject');
      }
      await add(actor, userId, { ...identity, issuer }, 'admin');
    },

    untieFor: (actor, userId) =>
      db.transaction(async () => {
        requireAdminOfAnother(actor, userId);
        await remove(actor, userId);
        await sessions.endAllOf(userId);
      }),

    async count(actor) {
      requireRole(actor, 'admin');
      const [all, provider] = [await store.all(), current.find()];
      const inUse = all.filter(({ issuer }) => issuer === provider?.issuer).length;
      return { current: inUse, earlier: all.length - inUse };
    },

    untieAll: (actor) =>
      db.transaction(async () => {
        requireRole(actor, 'admin');
        const userIds = (await store.all()).map(({ userId }) => userId);
        await store.deleteAll();
        await sessions.endAllOf(userIds.filter((id) => id !== actor.id));
        await activity.record(actor, 'user');
      }),
  };
}

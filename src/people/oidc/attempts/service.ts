import { requireRole, type Actor } from '../../../base/access.js';
import { DAY, type Clock } from '../../../base/clock.js';
import { Invalid, NotFound } from '../../../base/errors.js';
import type { Database } from '../../../platform/db/database.js';
import type { Users } from '../../users/service.js';
import type { User } from '../../users/user.js';
import type { CurrentProvider } from '../provider/current.js';
import type { Identity } from '../provider/identity.js';
import type { Ties } from '../ties/service.js';
import { createAttemptStore, type Attempt, type Reason } from './store.js';

export type { Attempt, Reason };

export const ATTEMPT_DAYS = 14;
// Anyone with an account at the provider can add one.
const MOST_KEPT = 200;

/** Refused sign-ins, through which an admin ties an identity without knowing its subject. */
export interface Attempts {
  list(actor: Actor): Promise<Attempt[]>;
  get(actor: Actor, id: number): Promise<{ attempt: Attempt; withSameEmail: User[] }>;
  tie(actor: Actor, id: number, screenName: string): Promise<User>;
  dismiss(actor: Actor, id: number): Promise<void>;

  /** For sign-in, under its mutex. Gives the number that the person is told. */
  record(identity: Identity, reason: Reason): Promise<number>;
  prune(): Promise<void>;
}

interface Needs {
  db: Database;
  clock: Clock;
  current: CurrentProvider;
  users: Users;
  ties: Ties;
}

export function createAttempts({ db, clock, current, users, ties }: Needs): Attempts {
  const store = createAttemptStore(db);
  const oldestKept = (): number => clock.now() - ATTEMPT_DAYS * DAY;
  const prune = () => store.trim(oldestKept(), MOST_KEPT);

  async function list(actor: Actor): Promise<Attempt[]> {
    requireRole(actor, 'admin');
    const { issuer } = current.require();
    return (await store.untied()).filter(
      (one) => one.issuer === issuer && one.triedAt >= oldestKept(),
    );
  }

  async function existing(actor: Actor, id: number): Promise<Attempt> {
    const attempt = (await list(actor)).find((one) => one.id === id);
    if (!attempt) throw new NotFound('oidc.attempts.gone');
    return attempt;
  }

  return {
    list,
    prune,

    async get(actor, id) {
      const attempt = await existing(actor, id);
      return { attempt, withSameEmail: await users.byEmail(attempt.email ?? '') };
    },

    async tie(actor, id, screenName) {
      const attempt = await existing(actor, id);
      const user = await users.byScreenName(screenName);
      if (!user) throw new Invalid('oidc.attempts.nobody', { screenName }, 'screenName');
      if (user.id === actor.id) throw new Invalid('oidc.ties.notOwn', {}, 'screenName');
      await db.transaction(async () => {
        await ties.tieFor(actor, user.id, attempt);
        await store.delete(id);
      });
      return user;
    },

    async dismiss(actor, id) {
      requireRole(actor, 'admin');
      await store.delete(id);
    },

    async record(identity, reason) {
      const id = await store.put(identity, reason, clock.now());
      await prune();
      return id;
    },
  };
}

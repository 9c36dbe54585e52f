import type { Clock, Instant } from '../../../base/clock.js';
import { NotFound } from '../../../base/errors.js';
import { paths } from '../../../base/paths/index.js';
import { hashToken, newToken } from '../../../base/text/token.js';
import type { Database } from '../../../platform/db/database.js';
import { surelyPast } from '../../../platform/jobs/believed-time.js';
import { emailKey } from '../../users/keys.js';
import type { Users } from '../../users/service.js';
import type { User } from '../../users/user.js';
import { createLinkStore } from './store.js';

export interface ResetLink {
  path: string;
  expiresAt: Instant;
}

export class DeadLink extends NotFound {
  constructor() {
    super('recovery.reset.dead');
  }
}

/** Links that let their holder choose one account's password, once. */
export interface ResetLinks {
  issue(user: User, lifeMs: number): Promise<ResetLink>;
  ownerOf(token: string): Promise<User | undefined>;
  spend(token: string): Promise<void>;
  cancelAllOf(userId: number): Promise<void>;
}

interface Needs {
  db: Database;
  clock: Clock;
  users: Users;
}

// A librarian's link for a member must not open an admin's account after a promotion, and a link
// sent to a wrong address must die when that is corrected.
const accountHash = ({ role, email }: User): string => hashToken(`${role} ${emailKey(email)}`);

export function createResetLinks({ db, clock, users }: Needs): ResetLinks {
  const store = createLinkStore(db);

  return {
    async issue(user, lifeMs) {
      const token = newToken();
      const expiresAt = clock.now() + lifeMs;
      const link = { userId: user.id, accountHash: accountHash(user) };
      await store.deleteExpired(await surelyPast(db, clock));
      await store.add(hashToken(token), link, expiresAt);
      return { path: paths.resetPassword({ token }), expiresAt };
    },

    async ownerOf(token) {
      const link = await store.find(hashToken(token), clock.now());
      const user = link && (await users.byId(link.userId));
      const isAsItWas = user?.status === 'active' && accountHash(user) === link?.accountHash;
      return isAsItWas ? user : undefined;
    },

    async spend(token) {
      if (!(await store.spend(hashToken(token)))) throw new DeadLink();
    },

    cancelAllOf: (userId) => store.deleteAllOf(userId),
  };
}

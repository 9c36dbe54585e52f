import { DAY, type Clock } from '../../../base/clock.js';
import { hashToken, newToken } from '../../../base/text/token.js';
import type { Database } from '../../../platform/db/database.js';
import { surelyPast } from '../../../platform/jobs/believed-time.js';
import { createKnownBrowserStore } from './known-browser-store.js';

export const KNOWN_FOR = 180 * DAY;

/**
 * A browser in which a user has signed in keeps a token. It signs nobody in: it only gives that
 * user a rate limit of their own there, which no stranger can use up.
 */
export interface KnownBrowsers {
  /** Gives the token to keep. A shared computer has one for all its users. */
  add(this: void, userId: number, browserToken: string | undefined): Promise<string>;
  has(userId: number, browserToken: string | undefined): Promise<boolean>;
  forgetAllOf(userIds: number[]): Promise<void>;
}

export function createKnownBrowsers({ db, clock }: { db: Database; clock: Clock }): KnownBrowsers {
  const store = createKnownBrowserStore(db);
  const usersOf = async (browserToken: string | undefined): Promise<number[]> =>
    browserToken ? store.usersOf(hashToken(browserToken), clock.now()) : [];

  return {
    async add(userId, brought) {
      const browserToken = brought && (await usersOf(brought)).length > 0 ? brought : newToken();
      await store.deleteExpired(await surelyPast(db, clock));
      await store.save(hashToken(browserToken), userId, clock.now() + KNOWN_FOR);
      return browserToken;
    },

    has: async (userId, browserToken) => (await usersOf(browserToken)).includes(userId),
    forgetAllOf: (userIds) => store.deleteAllOf(userIds),
  };
}

import { DAY, type Clock } from '../../../base/clock.js';
import { hashToken, newToken } from '../../../base/text/token.js';
import type { Database } from '../../../platform/db/database.js';
import { createKnownBrowserStore } from './known-browser-store.js';

export const KNOWN_FOR = 180 * DAY;

/**
 * A browser in which a user has signed in keeps a mark. It opens nothing: it only gives that user
 * attempts of their own there, which no stranger can use up.
 */
export interface KnownBrowsers {
  /** Gives the mark to keep. A shared computer has one for all its users. */
  add(this: void, userId: number, mark: string | undefined): Promise<string>;
  has(userId: number, mark: string | undefined): Promise<boolean>;
  forgetAllOf(userId: number): Promise<void>;
}

export function createKnownBrowsers({ db, clock }: { db: Database; clock: Clock }): KnownBrowsers {
  const store = createKnownBrowserStore(db);
  const usersOf = async (mark: string | undefined): Promise<number[]> =>
    mark ? store.usersOf(hashToken(mark), clock.now()) : [];

  return {
    async add(userId, brought) {
      const mark = brought && (await usersOf(brought)).length > 0 ? brought : newToken();
      await store.deleteExpired(clock.now());
      await store.save(hashToken(mark), userId, clock.now() + KNOWN_FOR);
      return mark;
    },

    has: async (userId, mark) => (await usersOf(mark)).includes(userId),
    forgetAllOf: (userId) => store.deleteAllOf(userId),
  };
}

import { MINUTE, type Clock, type Instant } from '../../../base/clock.js';
import { TooManyAttempts } from '../../../base/errors.js';
import { hashToken } from '../../../base/text/token.js';
import type { Database } from '../../../platform/db/database.js';
import { networkOf } from './network.js';
import { createThrottleStore } from './store.js';

/** At most `limit` attempts in the `windowMs` that begin with the first of them. */
export interface RateLimit {
  name: string;
  limit: number;
  windowMs: number;
}

/** A rate limit, for one subject (such as an account), one network address, or the two together. */
export interface Allowance extends RateLimit {
  subject?: string | number;
  address?: string;
}

/** Call it outside a transaction, whose rollback would take the count back. */
export interface Throttle {
  /**
   * Counts an attempt against every allowance, or against none and throws `TooManyAttempts`.
   * Counting comes before the attempt, so that a burst of them cannot slip past the limit.
   */
  take(...allowances: Allowance[]): Promise<void>;
  /** For an attempt that turned out well, where only failures count. */
  giveBack(...allowances: Allowance[]): Promise<void>;
}

// Hashed, because people type passwords into the name field.
const keyOf = ({ name, subject, address }: Allowance): string =>
  hashToken(JSON.stringify([name, subject, address && networkOf(address)]));

export function createThrottle({ db, clock }: { db: Database; clock: Clock }): Throttle {
  const store = createThrottleStore(db);

  async function count(allowance: Allowance, now: Instant): Promise<void> {
    const key = keyOf(allowance);
    if (await store.count(key, allowance.limit, now + allowance.windowMs)) return;
    const wait = ((await store.expiry(key)) ?? now) - now;
    const minutes = Math.max(1, Math.ceil(wait / MINUTE));
    throw new TooManyAttempts('sessions.tooManyAttempts', { minutes });
  }

  // One commit for all allowances: on SQLite, each commit blocks the event loop for its fsync.
  return {
    async take(...allowances) {
      const now = clock.now();
      await store.deleteExpired(now);
      await db.transaction(async () => {
        for (const allowance of allowances) await count(allowance, now);
      });
    },

    giveBack: (...allowances) =>
      db.transaction(async () => {
        for (const allowance of allowances) await store.uncount(keyOf(allowance));
      }),
  };
}

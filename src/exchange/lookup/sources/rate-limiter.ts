import { setTimeout as sleep } from 'node:timers/promises';
import { HOUR, MINUTE, SECOND, type Clock, type Instant } from '../../../base/clock.js';
import type { Database } from '../../../platform/db/database.js';
import type { ServiceName } from '../choices/schema.js';
import { createRateLimitStore } from './store.js';

const LONGEST_WAIT = 3 * SECOND;
const PAUSE = { least: SECOND, usual: MINUTE, most: HOUR };

/** One rate limit for each service, shared by all processes through the database. */
export interface RateLimiter {
  /** Waits until the service may be asked. If that is not soon, gives the time instead. */
  take(service: ServiceName, gapMs: number): Promise<Instant | undefined>;
  /** Backs off for as long as the Retry-After header says, and gives the time when that ends. */
  pause(service: ServiceName, retryAfter: string | null): Promise<Instant>;
  endPauses(this: void): Promise<void>;
}

export function createRateLimiter({ db, clock }: { db: Database; clock: Clock }): RateLimiter {
  const store = createRateLimitStore(db);

  return {
    async take(service, gapMs) {
      const { at, isSoon } = await db.transaction(async () => {
        const { nextAt, pausedUntil } = await store.lock(service);
        const now = clock.now();
        // A slot later than any that could have been reserved means that the clock was put back.
        const next = nextAt > now + LONGEST_WAIT + SECOND ? now : nextAt;
        const at = Math.max(now, next, pausedUntil);
        const isSoon = at - now <= LONGEST_WAIT;
        if (isSoon) await store.setNext(service, at + gapMs);
        return { at, isSoon };
      });
      if (!isSoon) return at;
      await sleep(Math.max(0, at - clock.now()));
      return undefined;
    },

    async pause(service, retryAfter) {
      const until = clock.now() + pauseFor(retryAfter ?? '', clock.now());
      await store.pause(service, until);
      return until;
    },

    endPauses: store.endPauses,
  };
}

function pauseFor(retryAfter: string, now: Instant): number {
  const asked = /^\d+$/.test(retryAfter)
    ? Number(retryAfter) * SECOND
    : Date.parse(retryAfter) - now;
  return Number.isNaN(asked) ? PAUSE.usual : Math.min(Math.max(asked, PAUSE.least), PAUSE.most);
}

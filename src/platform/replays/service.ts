// Idempotency keys: of several requests with one secret, the first is carried out, and the others
// get its answer.
import { setTimeout } from 'node:timers/promises';
import { DAY, MINUTE, SECOND, type Clock } from '../../base/clock.js';
import { Conflict } from '../../base/errors.js';
import type { Database } from '../db/database.js';
import type { Jobs } from '../jobs/job.js';
import { sealOf, type Seal } from './seal.js';
import { createReplayStore } from './store.js';

export const REPLAYED_FOR = 15 * MINUTE;
const REFUSED_FOR = 30 * DAY;
const FIRST_POLL_MS = 20;
const SLOWEST_POLL_MS = 500;

/** The right to carry a request out. End it in one of these two ways. */
export interface Claim {
  /** With `isFinal`, the request is refused once the answer has expired, not carried out anew. */
  save(answer: string, options: { isFinal: boolean }): Promise<void>;
  /** Nothing was done, so the same request may be tried again. */
  release(): Promise<void>;
}

export interface Replays {
  /** Gives a claim, or else the first answer, for which it waits. */
  claim(secret: string, maxWaitMs?: number): Promise<Claim | string>;
}

interface Needs {
  db: Database;
  clock: Clock;
  jobs: Jobs;
}

export function createReplays({ db, clock, jobs }: Needs): Replays {
  const store = createReplayStore(db);
  jobs.schedule('replays.prune', { everyMs: REPLAYED_FOR }, () => store.prune(clock.now()));

  const claimOn = (seal: Seal): Claim => ({
    save(answer, { isFinal }) {
      const expiresAt = clock.now() + REPLAYED_FOR;
      const forgetAt = isFinal ? clock.now() + REFUSED_FOR : expiresAt;
      return store.save(seal.keyHash, { answer: seal.encrypt(answer), expiresAt, forgetAt });
    },
    release: () => store.delete(seal.keyHash),
  });

  /** Undefined while the first request is under way, or if it has just been released. */
  async function attempt(seal: Seal): Promise<Claim | string | undefined> {
    const now = clock.now();
    const first = await store.find(seal.keyHash);
    if (first && now < first.expiresAt)
      return first.answer ? seal.decrypt(first.answer) : undefined;
    if (first && now < first.forgetAt) throw new Conflict('errors.sentBefore');
    if (first) await store.deleteIfForgotten(seal.keyHash, now);
    return (await store.claim(seal.keyHash, now + REPLAYED_FOR)) ? claimOn(seal) : undefined;
  }

  return {
    async claim(secret, maxWaitMs = 30 * SECOND) {
      const seal = sealOf(secret);
      const deadline = performance.now() + maxWaitMs;
      // The first may be in another process, so there is nothing to wait on but its row.
      for (let pause = FIRST_POLL_MS; ; pause = Math.min(pause * 2, SLOWEST_POLL_MS)) {
        const outcome = await attempt(seal);
        if (outcome) return outcome;
        if (performance.now() >= deadline) throw new Conflict('errors.firstUnanswered');
        await setTimeout(pause);
      }
    },
  };
}

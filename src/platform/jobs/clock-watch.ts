// A clock that has jumped ahead looks just like a library that was switched off. Only time tells
// them apart: a wrong clock gets put right. So a later date is believed once it has lasted.
import { DAY, HOUR, MINUTE, type Clock, type Instant } from '../../base/clock.js';
import type { Database } from '../db/database.js';
import { createBelievedTimeStore, type BelievedTime } from './believed-time.js';

const TOLERANCE = 30 * MINUTE;
const STORED_EVERY = 5 * MINUTE;
const SHORTEST_WAIT = 10 * MINUTE;
const LONGEST_WAIT = 6 * HOUR;

export interface ClockState {
  verdict: 'steady' | 'ahead' | 'behind';
  believedAt: Instant;
  /** How much longer the library must run before it believes a clock that is ahead. */
  waitMs: number;
  /** Whether a server has seen it ahead, and holds the schedules back. */
  isWaiting: boolean;
}

export interface ClockWatch {
  /** Only reads. */
  state(): Promise<ClockState>;
  /** The runner calls it before it starts any job. */
  tick(): Promise<{ isAhead: boolean; wentBack: boolean }>;
  /** A person has said that the clock is right. */
  believe(): Promise<void>;
}

/** A minute for each day that was skipped. */
const waitFor = (gap: number): number =>
  Math.min(Math.max((gap / DAY) * MINUTE, SHORTEST_WAIT), LONGEST_WAIT);

export function createClockWatch(db: Database, clock: Clock): ClockWatch {
  const store = createBelievedTimeStore(db);
  const uptime = () => clock.uptime?.() ?? clock.now();
  /** The time less the uptime, which changes only when the clock is set or the machine sleeps. */
  const offset = () => clock.now() - uptime();
  let steadyOffset: number | undefined;
  let lastOffset: number | undefined;
  /** Each process counts its own wait, so that several do not shorten it. */
  let doubt: { believedAt: Instant; sinceUptime: number } | undefined;

  function judge({ believedAt, waitedMs }: BelievedTime): ClockState {
    const gap = believedAt === 0 ? 0 : clock.now() - believedAt;
    const ranThrough = steadyOffset !== undefined && offset() - steadyOffset <= TOLERANCE;
    const isAhead = gap > TOLERANCE && !ranThrough;
    return {
      verdict: gap < -TOLERANCE ? 'behind' : isAhead ? 'ahead' : 'steady',
      believedAt,
      waitMs: isAhead ? Math.max(0, waitFor(gap - waitedMs) - waitedMs) : 0,
      isWaiting: isAhead && waitedMs > 0,
    };
  }

  /** False once the wait is over. It is stored, so that it goes on after a restart. */
  async function keepWaiting({ believedAt, waitedMs }: BelievedTime): Promise<boolean> {
    if (doubt?.believedAt !== believedAt) doubt = { believedAt, sinceUptime: uptime() - waitedMs };
    const waited = Math.max(1, Math.round(uptime() - doubt.sinceUptime));
    if (judge({ believedAt, waitedMs: waited }).waitMs === 0) return false;
    if (waitedMs === 0 || waited - waitedMs >= MINUTE) await store.setWaited(waited);
    return true;
  }

  return {
    state: async () => judge(await store.read()),
    believe: () => store.believe(clock.now()),

    async tick() {
      const stored = await store.read();
      const [now, seenOffset, { verdict }] = [clock.now(), offset(), judge(stored)];
      const wentBack =
        lastOffset === undefined
          ? verdict === 'behind' || (verdict === 'steady' && stored.waitedMs > 0)
          : seenOffset < lastOffset - TOLERANCE;
      const isAhead = verdict === 'ahead' && (await keepWaiting(stored));

      if (!isAhead && verdict !== 'behind') {
        const isDue = stored.waitedMs > 0 || now - stored.believedAt >= STORED_EVERY;
        if (isDue) await store.believe(now);
        steadyOffset = seenOffset;
        doubt = undefined;
      }
      lastOffset = seenOffset;
      return { isAhead, wentBack };
    },
  };
}

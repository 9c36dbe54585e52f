import { DAY, HOUR, MINUTE, type Clock, type Instant } from '../../base/clock.js';
import type { Transactions } from '../db/database.js';
import type { Schedule } from './job.js';
import { checkSchedule, nextRun } from './schedule.js';
import type { JobStore } from './store.js';

export interface Timetable {
  add(name: string, when: Schedule): void;
  names(): string[];
  /** Queues a job for each schedule whose time has come, but for those that must wait. */
  enqueueDue(waiting: Set<string>): Promise<void>;
}

/** With room for daylight saving, and for another machine's clock. */
const longestGap = (when: Schedule): number =>
  'everyMs' in when ? when.everyMs + MINUTE : DAY + 2 * HOUR;

export function createTimetable(
  store: JobStore,
  { db, clock, timeZone }: { db: Transactions; clock: Clock; timeZone: string },
): Timetable {
  const entries: { name: string; when: Schedule; since: Instant }[] = [];

  return {
    add(name, when) {
      checkSchedule(when);
      entries.push({ name, when, since: clock.now() });
    },

    names: () => entries.map(({ name }) => name),

    async enqueueDue(waiting) {
      if (entries.length === 0) return;
      const stored = await store.schedules();
      const now = clock.now();
      for (const { name, when, since } of entries) {
        if (waiting.has(name)) continue;
        const rule = JSON.stringify({ ...when, timeZone });
        const after = (instant: Instant) => ({
          name,
          rule,
          due_at: nextRun(when, instant, timeZone),
        });
        const known = stored.find((row) => row.name === name);
        const seen = known ?? after(since);
        if (!known) await store.addSchedule(seen);

        if (seen.due_at <= now) {
          await db.transaction(async () => {
            const mine = await store.moveSchedule(seen, after(now));
            if (mine && !(await store.hasUnfinished(name))) await store.add(name, null, now);
          });
        } else if (seen.rule !== rule || seen.due_at > now + longestGap(when)) {
          // Only a clock that was ahead can have put it that far off.
          await store.moveSchedule(seen, after(now));
        }
      }
    },
  };
}

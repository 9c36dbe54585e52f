import type { Clock, Instant } from '../../base/clock.js';
import type { Transactions } from '../db/database.js';
import type { Schedule } from './job.js';
import { checkSchedule, nextRun } from './schedule.js';
import type { JobStore } from './store.js';

export interface Timetable {
  add(name: string, when: Schedule): void;
  /** Queues a job for each schedule whose time has come. */
  enqueueDue(): Promise<void>;
}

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

    async enqueueDue() {
      if (entries.length === 0) return;
      const stored = await store.schedules();
      const now = clock.now();
      for (const { name, when, since } of entries) {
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
        } else if (seen.rule !== rule) {
          await store.moveSchedule(seen, after(now));
        }
      }
    },
  };
}

import { HOUR, type Instant } from '../../base/clock.js';
import type { JobTrouble } from './job.js';
import type { JobStore } from './store.js';

const LATE_AFTER = HOUR;

interface Watched {
  /** The jobs that should begin when they are due. */
  expected: string[];
  scheduled: string[];
  /** This process is looking for jobs, so what has just fallen due is about to begin. */
  isPolling: boolean;
}

export async function findTrouble(
  store: JobStore,
  now: Instant,
  { expected, scheduled, isPolling }: Watched,
): Promise<JobTrouble> {
  const limit = now - LATE_AFTER;
  const due = [...(await store.overdue(limit)), ...(isPolling ? [] : await store.schedules())];
  const overdue = due.filter(({ name, due_at }) => due_at < limit && expected.includes(name));
  // A queue that is being worked through is not stuck.
  const running = overdue.length > 0 ? await store.running(now) : [];
  const late = overdue.filter(({ name }) => !running.includes(name));

  const failed: string[] = [];
  for (const name of scheduled) if ((await store.lastOutcome(name)) === 'failed') failed.push(name);
  return {
    late: [...new Set(late.map(({ name }) => name))].sort(),
    since: late.length > 0 ? Math.min(...late.map(({ due_at }) => due_at)) : undefined,
    failed,
  };
}

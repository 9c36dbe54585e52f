import { setTimeout } from 'node:timers/promises';
import type { Pace } from '../../platform/activity/pace.js';
import type { Jobs } from '../../platform/jobs/job.js';

/** A write of more books leaves what only the forgiving search reads to a job. */
export const MOST_AT_ONCE = 200;
const LULL_MS = 1000;

interface Needs {
  jobs: Jobs;
  pace: Pace;
  countWrites: () => Promise<number>;
  /** Counts as one write. */
  catchUp: (ids: number[]) => Promise<void>;
}

/** Gives a function that queues some books for that job, so that an import need not wait. */
export function createBacklog({
  jobs,
  pace,
  countWrites,
  catchUp,
}: Needs): (ids: number[]) => Promise<unknown> {
  let writesSeen = 0;

  /** The import that queued the job may still run, and would have to share the lock. */
  async function lull(signal: AbortSignal): Promise<void> {
    for (let writes; (writes = await countWrites()) !== writesSeen;) {
      writesSeen = writes;
      await setTimeout(LULL_MS, undefined, { signal });
    }
  }

  const job = jobs.define<number[]>('search.backlog', async (ids, { signal }) => {
    const left = [...ids];
    while (left.length > 0) {
      await lull(signal);
      await catchUp(left.splice(0, await pace({ usual: MOST_AT_ONCE, besideDesk: 10 }, signal)));
      writesSeen++;
    }
  });
  return (ids) => job.enqueue(ids);
}

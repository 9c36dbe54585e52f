import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Jobs } from '../../../platform/jobs/job.js';
import { inBatches } from '../batches.js';
import type { IndexStore } from '../index-store.js';
import { indexDescriptions } from './indexer.js';
import type { DescriptionStore } from './store.js';

/** The most descriptions that one transaction indexes. */
export const DESCRIBED_AT_ONCE = 200;
const LULL_MS = 1000;

interface Needs {
  jobs: Jobs;
  index: IndexStore;
  descriptions: DescriptionStore;
  write: <T>(work: () => Promise<T>) => Promise<T>;
}

/** Gives a function that leaves some books' descriptions to a job, so that an import need not wait. */
export function createBacklog(needs: Needs): (ids: number[]) => Promise<unknown> {
  const { jobs, index, descriptions, write } = needs;
  let writesSeen = 0;

  /** The import that queued the job may still run, and would have to share the lock. */
  async function lull(signal: AbortSignal): Promise<void> {
    for (let writes; (writes = await index.countWrites()) !== writesSeen;) {
      writesSeen = writes;
      await setTimeout(LULL_MS, undefined, { signal });
    }
  }

  const job = jobs.define<number[]>('search.descriptions', async (ids, { signal }) => {
    for (const batch of inBatches(ids, DESCRIBED_AT_ONCE)) {
      await lull(signal);
      await write(async () =>
        indexDescriptions(descriptions, await descriptions.descriptions(batch)),
      );
      writesSeen++;
      // SQLite's driver is synchronous, so let requests in.
      await setImmediate(undefined, { signal });
    }
  });
  return (ids) => job.enqueue(ids);
}

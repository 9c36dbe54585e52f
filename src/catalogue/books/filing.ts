import type { Pace } from '../../platform/activity/pace.js';
import type { Database } from '../../platform/db/database.js';
import type { Jobs } from '../../platform/jobs/job.js';
import type { Preferences } from '../../platform/preferences/service.js';
import type { Search } from '../search/service.js';
import type { Books } from './service.js';
import { createBookStore } from './store.js';

/** Files the books anew in the background, when the alphabet changes. */
export interface Filing {
  /** At a start: an upgrade may have added a sort key. */
  catchUp(): Promise<void>;
}

interface Needs {
  db: Database;
  jobs: Jobs;
  pace: Pace;
  preferences: Preferences;
  books: Books;
  search: Search;
}

const AT_ONCE = { usual: 200, besideDesk: 25 };

export function createFiling({ db, jobs, pace, preferences, books, search }: Needs): Filing {
  const store = createBookStore(db);

  const refresh = jobs.define<void, void, number>('filing.refresh', async (_, job) => {
    for (let last: number | undefined = job.progress ?? 0; last !== undefined;) {
      const from: number = last;
      const limit = await pace(AT_ONCE, job.signal);
      last = await db.transaction(async () => {
        await job.report(from);
        return (await store.refreshKeysAfter(from, limit)).at(-1);
      });
    }
    await books.refreshIndex(job.signal);
  });

  preferences.alphabetChanged.listen(async () => {
    await search.markOutdated();
    await refresh.enqueue();
  });

  return {
    async catchUp() {
      if (await store.lacksKeys()) await refresh.enqueue();
    },
  };
}

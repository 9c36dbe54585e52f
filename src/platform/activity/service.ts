import { requireRole, type Actor } from '../../base/access.js';
import { DAY, type Clock } from '../../base/clock.js';
import { createPeriods } from '../../base/periods.js';
import { seriesOf, type Series } from '../../base/series.js';
import type { Settings } from '../../base/settings.js';
import type { Database } from '../db/database.js';
import type { Jobs } from '../jobs/job.js';
import { createPace, type Pace } from './pace.js';
import { createActivityStore, type ActivityKind } from './store.js';

const KEPT_FOR = 90 * DAY;

export interface Activity {
  /** Counts a sign-in or a change, in its transaction. The command line is no user. */
  record(actor: Actor, kind: ActivityKind): Promise<void>;
  pace: Pace;
  /** The last 24 whole hours. */
  perHour(actor: Actor): Promise<Series>;
  /** 30 days, of which today is the last. */
  signInsPerDay(actor: Actor): Promise<Series>;
}

interface Needs {
  db: Database;
  clock: Clock;
  jobs: Jobs;
  settings: Pick<Settings, 'TIME_ZONE'>;
}

export function createActivity({ db, clock, jobs, settings }: Needs): Activity {
  const store = createActivityStore(db);
  const periods = createPeriods(settings.TIME_ZONE);

  jobs.schedule('activity.prune', { dailyAt: '03:40' }, () =>
    store.deleteBefore(clock.now() - KEPT_FOR),
  );

  return {
    pace: createPace(store, clock),

    async record(actor, kind) {
      if (actor.id !== null) await store.insert(kind, clock.now());
    },

    async perHour(actor) {
      requireRole(actor, 'librarian');
      const hours = periods.upTo('hour', 24, periods.around('hour', clock.now()).start - 1);
      return seriesOf('hour', hours, await store.count(hours));
    },

    async signInsPerDay(actor) {
      requireRole(actor, 'librarian');
      const days = periods.upTo('day', 30, clock.now());
      return seriesOf('day', days, await store.count(days, 'sign_in'));
    },
  };
}

import type { Instant } from '../../base/clock.js';
import type { Period } from '../../base/periods.js';
import { countBetween } from '../db/count-between.js';
import type { Database } from '../db/database.js';

export type ActivityKind = 'sign_in' | 'book' | 'user' | 'loan';

export interface ActivityStore {
  insert(kind: ActivityKind, at: Instant): Promise<void>;
  /** Of one kind, or of all. */
  count(periods: Period[], kind?: ActivityKind): Promise<number[]>;
  hasAny(kind: ActivityKind, from: Instant, until: Instant): Promise<boolean>;
  deleteBefore(instant: Instant): Promise<void>;
}

export function createActivityStore(db: Database): ActivityStore {
  const all = db.query.selectFrom('activities');

  return {
    async insert(kind, at) {
      await db.insert('activities', { kind, at });
    },

    count: (periods, kind) =>
      db.longRead(() => countBetween(kind ? all.where('kind', '=', kind) : all, 'at', periods)),

    async hasAny(kind, from, until) {
      const between = all.where('at', '>', from).where('at', '<', until).where('kind', '=', kind);
      return (await between.select('at').limit(1).execute()).length > 0;
    },

    async deleteBefore(instant) {
      await db.query.deleteFrom('activities').where('at', '<', instant).execute();
    },
  };
}

import type { Instant } from '../../../base/clock.js';
import type { Database } from '../../../platform/db/database.js';
import type { ServiceName } from '../choices/schema.js';

interface RateLimit {
  nextAt: Instant;
  pausedUntil: Instant;
}

export interface RateLimitStore {
  lock(service: ServiceName): Promise<RateLimit>;
  setNext(service: ServiceName, at: Instant): Promise<void>;
  pause(service: ServiceName, until: Instant): Promise<void>;
  endPauses(this: void): Promise<void>;
}

export function createRateLimitStore(db: Database): RateLimitStore {
  const update = db.query.updateTable('isbn_service_turns');

  return {
    async lock(service) {
      await db.insertMissing('isbn_service_turns', [{ service, next_at: 0, paused_until: 0 }]);
      return db.query
        .selectFrom('isbn_service_turns')
        .select(['next_at as nextAt', 'paused_until as pausedUntil'])
        .where('service', '=', service)
        .$call(db.locked)
        .executeTakeFirstOrThrow();
    },

    async setNext(service, at) {
      await update.set({ next_at: at }).where('service', '=', service).execute();
    },

    async pause(service, until) {
      await update.set({ paused_until: until }).where('service', '=', service).execute();
    },

    async endPauses() {
      await update.set({ paused_until: 0 }).execute();
    },
  };
}

import { SECOND } from '../../base/clock.js';
import type { Database } from '../../platform/db/database.js';
import { pingDatabase } from './store.js';

const ANSWER_WITHIN = 2 * SECOND;

/** Whether the database answers. Callers share one query, so they cannot fill the pool. */
export function createDatabaseCheck(db: Database): () => Promise<boolean> {
  let current: Promise<boolean> | undefined;

  return () =>
    (current ??= new Promise<boolean>((resolve) => {
      const timer = setTimeout(resolve, ANSWER_WITHIN, false);
      pingDatabase(db)
        .then(() => resolve(true))
        .catch(() => resolve(false))
        .finally(() => clearTimeout(timer));
    }).finally(() => (current = undefined)));
}

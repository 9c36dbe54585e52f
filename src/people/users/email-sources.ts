import { requireRole, type Actor } from '../../base/access.js';
import type { Activity } from '../../platform/activity/service.js';
import type { Database } from '../../platform/db/database.js';
import { createEmailSourceStore } from './email-source-store.js';
import type { EmailSource, User } from './user.js';

/** Who entered each address. Only one that staff entered can identify a person. */
export interface EmailSources {
  /** Members whose address is older than this record. */
  unknown(actor: Actor): Promise<User[]>;
  /** Counts these as entered by staff, except any that was changed since. Gives how many. */
  confirm(actor: Actor, ids: number[]): Promise<number>;

  // For other services, which check their own callers.
  of(id: number): Promise<EmailSource | null>;
  /** It no longer identifies them, until staff enter another. */
  withdraw(id: number): Promise<void>;
}

export function createEmailSources(db: Database, activity: Activity): EmailSources {
  const store = createEmailSourceStore(db);

  return {
    of: (id) => store.sourceOf(id),
    withdraw: (id) => store.set(id, 'withdrawn'),

    async unknown(actor) {
      requireRole(actor, 'admin');
      return store.membersWithUnknownSource();
    },

    confirm: (actor, ids) =>
      db.transaction(async () => {
        requireRole(actor, 'admin');
        await activity.record(actor, 'user');
        return store.fillUnknown(ids, 'staff');
      }),
  };
}

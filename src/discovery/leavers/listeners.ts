import type { UserEvents } from '../../people/users/events.js';
import type { Database } from '../../platform/db/database.js';
import { createLeaverStore } from './store.js';

export function followLeavers(db: Database, userEvents: UserEvents): void {
  const store = createLeaverStore(db);
  userEvents.deleting.listen(({ userId, deletionId }) => store.keep(userId, deletionId));
  userEvents.broughtBack.listen(({ userId, deletionId }) => store.restore(userId, deletionId));
}

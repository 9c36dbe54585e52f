import { requireRole, type Actor } from '../../base/access.js';
import type { Clock } from '../../base/clock.js';
import { Forbidden } from '../../base/errors.js';
import type { Activity } from '../../platform/activity/service.js';
import type { Database } from '../../platform/db/database.js';
import type { UserStore } from './store.js';
import type { UserDetails } from './user-fields.js';
import { withDefaults, type NewUser, type User } from './user.js';

/** What a class list or the end of a year may change. */
export type MemberChanges = Partial<
  Omit<UserDetails, 'screenName' | 'role'> & Pick<User, 'status'>
>;

/** Work on many people at once. */
export interface BulkChanges {
  /**
   * These people in the order of their names, each with a card number: whoever had none gets the
   * next free one. Ids that nobody has are left out.
   */
  ensureCards(actor: Actor, ids: number[]): Promise<User[]>;
  /** A mutex for bulk changes, held until the caller's transaction ends. */
  lockForBulkChange(): Promise<void>;
  /** All or nothing; gives the new ids. Throws `StaleEdit` if a member has changed meanwhile. */
  saveMembers(
    actor: Actor,
    added: Omit<NewUser, 'role'>[],
    changed: { before: User; changes: MemberChanges }[],
  ): Promise<number[]>;
}

interface Needs {
  db: Database;
  clock: Clock;
  activity: Activity;
  store: UserStore;
}

export function createBulkChanges({ db, clock, activity, store }: Needs): BulkChanges {
  async function lockForBulkChange(): Promise<void> {
    // Reserving none still locks the counter's row.
    await store.reserveCardNumbers(0);
  }

  /** The letter keeps them apart from copies' barcodes, and from a school's own numbers. */
  async function freeCardNumber(): Promise<string> {
    for (;;) {
      const cardNumber = `M${String(await store.reserveCardNumbers(1)).padStart(6, '0')}`;
      if (!(await store.byCardNumber(cardNumber))) return cardNumber;
    }
  }

  return {
    lockForBulkChange,

    ensureCards: (actor, ids) =>
      db.transaction(async () => {
        requireRole(actor, 'librarian');
        await lockForBulkChange();
        const people: User[] = [];
        for (const user of await store.byIds(ids)) {
          if (user.cardNumber) people.push(user);
          else
            people.push(await store.update(user, { ...user, cardNumber: await freeCardNumber() }));
        }
        return people;
      }),

    saveMembers: (actor, added, changed) =>
      db.transaction(async () => {
        requireRole(actor, 'librarian');
        for (const { before, changes } of changed) {
          if (before.role !== 'member') throw new Forbidden();
          await store.update(before, { ...before, ...changes });
        }
        const members = added.map((details) => withDefaults({ ...details, role: 'member' }));
        const ids = await store.insertMany(members, clock.now());
        if (added.length + changed.length > 0) await activity.record(actor, 'user');
        return ids;
      }),
  };
}

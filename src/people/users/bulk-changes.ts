import { requireRole, type Actor } from '../../base/access.js';
import { groupsOf } from '../../base/batches.js';
import type { Clock } from '../../base/clock.js';
import { Forbidden } from '../../base/errors.js';
import type { Activity } from '../../platform/activity/service.js';
import type { Database } from '../../platform/db/database.js';
import { readBorrowing } from './borrowing-store.js';
import { countHolds } from './borrowing.js';
import type { DeleteUser } from './deletions.js';
import { announceChange, type UserEvents } from './events.js';
import type { UserStore } from './store.js';
import type { UserDetails } from './user-fields.js';
import { withDefaults, type NewUser, type User } from './user.js';

/** What a class list or the end of a year may change. */
export type MemberChanges = Partial<
  Omit<UserDetails, 'screenName' | 'role'> & Pick<User, 'status'>
>;

export interface MemberChange {
  before: User;
  changes: MemberChanges;
}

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
    changed: MemberChange[],
  ): Promise<number[]>;
  /** Locks these people, so that nothing is lent to them until the caller's transaction ends. */
  lockMany(ids: number[]): Promise<User[]>;
  /** Disables some members and deletes others, at once: no copy passes from one to the next. */
  dismissMembers(actor: Actor, disabled: MemberChange[], deleted: User[]): Promise<void>;
}

interface Needs {
  db: Database;
  clock: Clock;
  activity: Activity;
  userEvents: UserEvents;
  store: UserStore;
  deleteUser: DeleteUser;
}

const isRegrouping = ({ changes }: MemberChange): boolean =>
  Object.keys(changes).every((name) => name === 'group' || name === 'status');

export function createBulkChanges(needs: Needs): BulkChanges {
  const { db, clock, activity, userEvents, store, deleteUser } = needs;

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

  async function updateEach(changed: MemberChange[]): Promise<void> {
    for (const { before, changes } of changed) {
      const saved = await store.update(before, { ...before, ...changes }, 'staff');
      await announceChange(userEvents, before, saved);
    }
  }

  /** A statement for each group, since the desk waits while a year ends. */
  async function regroup(changed: MemberChange[]): Promise<void> {
    const pairs = changed.map(({ before, changes }) => ({
      before,
      after: { ...before, ...changes },
    }));
    for (const alike of groupsOf(pairs, ({ after }) => `${after.status} ${after.group ?? ''}`)) {
      const people = alike.map(({ before }) => before);
      await store.regroup(people, alike[0].after);
    }
    const isLeaving = ({ before, after }: (typeof pairs)[number]) =>
      after.status === 'disabled' && before.status !== 'disabled';
    const userIds = pairs.filter(isLeaving).map(({ before }) => before.id);
    if (userIds.length > 0) await userEvents.left.emit({ userIds });
    for (const pair of pairs) {
      if (!isLeaving(pair)) await announceChange(userEvents, pair.before, pair.after);
    }
  }

  const saveMembers: BulkChanges['saveMembers'] = (actor, added, changed) =>
    db.transaction(async () => {
      requireRole(actor, 'librarian');
      if (changed.some(({ before }) => before.role !== 'member')) throw new Forbidden();
      await (changed.every(isRegrouping) ? regroup(changed) : updateEach(changed));
      const members = added.map((details) => withDefaults({ ...details, role: 'member' }));
      const ids = await store.insertMany(members, clock.now());
      if (added.length + changed.length === 0) return ids;
      await activity.record(actor, 'user');
      await userEvents.listed.emit({ actor });
      return ids;
    });

  return {
    lockForBulkChange,
    saveMembers,
    lockMany: (ids) => store.lockMany(ids),

    ensureCards: (actor, ids) =>
      db.transaction(async () => {
        requireRole(actor, 'librarian');
        await lockForBulkChange();
        const people: User[] = [];
        for (const user of await store.byIds(ids)) {
          const carded = { ...user, cardNumber: user.cardNumber || (await freeCardNumber()) };
          people.push(user.cardNumber ? user : await store.update(user, carded, 'staff'));
        }
        return people;
      }),

    dismissMembers: (actor, disabled, deleted) =>
      db.transaction(async () => {
        requireRole(actor, 'librarian');
        const leavers = [...disabled.map(({ before }) => before), ...deleted];
        if (leavers.some(({ role }) => role !== 'member')) throw new Forbidden();
        const userIds = leavers.map(({ id }) => id);
        const borrowingOf = await readBorrowing(db, userIds);
        await userEvents.left.emit({ userIds });
        await saveMembers(actor, [], disabled);
        for (const user of deleted) await deleteUser(actor, user, countHolds(borrowingOf(user.id)));
      }),
  };
}

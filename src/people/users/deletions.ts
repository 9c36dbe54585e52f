import { requireRole, type Actor } from '../../base/access.js';
import { DAY, type Clock } from '../../base/clock.js';
import { Conflict, Forbidden, type Message } from '../../base/errors.js';
import { sortKey } from '../../base/text/sort-key.js';
import type { Activity } from '../../platform/activity/service.js';
import type { Database } from '../../platform/db/database.js';
import { UniqueViolation } from '../../platform/db/errors.js';
import { UNDO_DAYS, type Undo } from '../../platform/undo/service.js';
import { readBorrowing } from './borrowing-store.js';
import { countHolds, remarksOnHolds, type HoldCounts } from './borrowing.js';
import { createDeletionStore, type Deletion } from './deletion-store.js';
import { HasLoans } from './errors.js';
import type { UserEvents } from './events.js';
import { mayManage } from './permissions.js';
import type { UserStore } from './store.js';
import { withoutTakenKeys } from './taken-keys.js';
import type { User } from './user.js';

export interface BroughtBack {
  user: User;
  /** What is not as it was. */
  remarks: Message[];
}

/** Deleted people are kept for as long as the undo log keeps its changes. */
export interface Deletions {
  /** The latest first. Each word of `q` is part of a name, the group or the card number. */
  deleted(actor: Actor, q?: string): Promise<Deletion[]>;
  /** One person, also out of a larger change. */
  bringBack(actor: Actor, deletionId: number): Promise<BroughtBack>;
  eraseDeleted(): Promise<void>;
}

/** Deletes a user who is locked, for an actor who may. Gives the change in the undo log. */
export type DeleteUser = (
  actor: Actor,
  user: User,
  holds?: HoldCounts,
) => Promise<number | undefined>;

interface Needs {
  db: Database;
  clock: Clock;
  activity: Activity;
  undo: Undo;
  userEvents: UserEvents;
  store: UserStore;
  uniqueEmails: boolean;
}

interface DeletedUser {
  deletionId: number;
  userId: number;
  name: string;
}

export function createDeletions(needs: Needs): Deletions & { deleteUser: DeleteUser } {
  const { db, clock, activity, undo, userEvents: events, store, uniqueEmails } = needs;
  const deletions = createDeletionStore(db, uniqueEmails);
  const oldestKept = (): number => clock.now() - UNDO_DAYS * DAY;
  const borrowingOf = async (id: number) => (await readBorrowing(db, [id]))(id);

  async function restore(actor: Actor, { id, user: deleted, holds }: Deletion): Promise<Message[]> {
    if (!mayManage(actor, deleted)) throw new Forbidden('users.back.staff');
    const { user, remarks } = await withoutTakenKeys(deleted, store, deletions);
    const { isTieTaken } = await deletions.restore(id, user).catch((error: unknown) => {
      throw error instanceof UniqueViolation ? new Conflict('users.back.justTaken') : error;
    });
    if (isTieTaken) remarks.push({ key: 'oidc.notBack', values: { name: user.screenName } });
    await events.broughtBack.emit({ userId: user.id, deletionId: id });
    await deletions.delete(id);
    await activity.record(actor, 'user');
    if (user.status !== 'active') return remarks;

    await events.returned.emit({ userId: user.id });
    const back = countHolds(await borrowingOf(user.id));
    return [...remarks, ...remarksOnHolds(user.screenName, holds, back)];
  }

  const step = undo.define<DeletedUser>('deleted-user', async (actor, deleted) => {
    const deletion = await deletions.lock(deleted.deletionId);
    if (deletion) return restore(actor, deletion);
    const isBack = await store.byId(deleted.userId);
    const key = isBack ? 'users.back.already' : 'users.back.deletedAgain';
    return [{ key, values: { name: deleted.name } }];
  });

  function requireKept(deletion: Deletion | undefined): Deletion {
    if (deletion && deletion.deletedAt >= oldestKept()) return deletion;
    throw new Conflict('users.back.notKept', { days: UNDO_DAYS });
  }

  return {
    async deleteUser(actor, { id: userId, screenName }, holds) {
      const borrowing = await borrowingOf(userId);
      if (borrowing.loans.length > 0) throw new HasLoans();
      if (borrowing.hasCharges) throw new Conflict('charges.stopDelete');
      const counts = holds ?? countHolds(borrowing);

      async function work(): Promise<number> {
        const deletionId = await deletions.insert(userId, counts, actor.screenName, clock.now());
        await events.left.emit({ userIds: [userId] });
        await events.deleting.emit({ userId, deletionId });
        await store.delete(userId);
        await activity.record(actor, 'user');
        step.note({ deletionId, userId, name: screenName });
        return deletionId;
      }
      const summary = { key: 'users.delete.summary', values: { screenName } };
      const { result, changeId } = await undo.record(actor, work, () => summary);
      if (changeId) await deletions.setChange(result, changeId);
      return changeId;
    },

    async deleted(actor, q = '') {
      requireRole(actor, 'librarian');
      const words = sortKey(q).split(' ');
      return (await deletions.since(oldestKept())).filter(({ user }) => {
        const texts = [user.screenName, user.fullName, user.group, user.cardNumber];
        const keys = texts.map((text) => sortKey(text ?? ''));
        return words.every((word) => keys.some((key) => key.includes(word)));
      });
    },

    bringBack: (actor, id) =>
      db.transaction(async () => {
        requireRole(actor, 'librarian');
        const { changeId, user } = requireKept(await deletions.byId(id));
        // Through the log if it can be, so that the log shows it as undone.
        const remarks = changeId
          ? (await undo.undo(actor, changeId)).remarks
          : await restore(actor, requireKept(await deletions.lock(id)));
        return { user: (await store.byId(user.id)) ?? user, remarks };
      }),

    eraseDeleted: () => deletions.deleteBefore(oldestKept()),
  };
}

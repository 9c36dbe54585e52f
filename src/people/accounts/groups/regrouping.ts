// The step of the undo log that takes back a year's new groups and disabled accounts.
import type { Message } from '../../../base/errors.js';
import type { Step, Undo } from '../../../platform/undo/service.js';
import { countHolds, remarksOnHolds, type HoldCounts } from '../../users/borrowing.js';
import type { MemberChange } from '../../users/bulk-changes.js';
import { groupKey } from '../../users/keys.js';
import type { Users } from '../../users/service.js';
import type { User } from '../../users/user.js';

type Standing = Pick<User, 'group' | 'status'>;

export interface Regrouped {
  id: number;
  name: string;
  before: Standing;
  after: Standing;
  /** Of a leaver. */
  holds?: HoldCounts;
}

export function regrouped({ before, changes }: MemberChange, holds?: HoldCounts): Regrouped {
  const { id, fullName, screenName, group, status } = before;
  const after = { group: changes.group ?? group, status: changes.status ?? status };
  return { id, name: fullName ?? screenName, before: { group, status }, after, holds };
}

export function defineRegrouping(undo: Undo, users: Users): Step<Regrouped[]> {
  return undo.define<Regrouped[]>('regrouped-users', async (actor, people) => {
    await users.lockForBulkChange();
    const ids = people.map(({ id }) => id);
    const today = new Map((await users.lockMany(ids)).map((user) => [user.id, user]));
    const passedOver = { deleted: [] as string[], staff: [] as string[], moved: [] as string[] };
    const changed: MemberChange[] = [];
    const enabled: Regrouped[] = [];

    for (const person of people) {
      const { name, before, after } = person;
      const user = today.get(person.id);
      if (user?.role !== 'member') {
        passedOver[user ? 'staff' : 'deleted'].push(name);
        continue;
      }
      const isIn = ({ group }: Standing): boolean => groupKey(user.group) === groupKey(group);
      if (!isIn(after) && !isIn(before)) passedOver.moved.push(name);
      const group = isIn(after) ? before.group : user.group;
      const status = user.status === after.status ? before.status : user.status;
      if (group === user.group && status === user.status) continue;
      changed.push({ before: user, changes: { group, status } });
      if (status === 'active' && user.status !== 'active') enabled.push(person);
    }
    await users.saveMembers(actor, [], changed);

    const borrowingOf = await users.borrowingOf(actor, ids);
    return [
      ...Object.entries(passedOver).flatMap(([reason, names]) => remarkOn(reason, names)),
      ...enabled.flatMap(({ id, name, holds }) =>
        holds ? remarksOnHolds(name, holds, countHolds(borrowingOf(id))) : [],
      ),
    ];
  });
}

function remarkOn(reason: string, names: string[]): Message[] {
  if (names.length === 0) return [];
  return [{ key: `accounts.year.notUndone.${reason}`, values: { names: names.join(', ') } }];
}

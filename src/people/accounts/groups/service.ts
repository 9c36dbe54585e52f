import type { Actor } from '../../../base/access.js';
import type { Clock } from '../../../base/clock.js';
import { Conflict, Invalid } from '../../../base/errors.js';
import { firstCharacters } from '../../../base/text/clean.js';
import type { Database } from '../../../platform/db/database.js';
import type { Preferences } from '../../../platform/preferences/service.js';
import type { Undo, Undoable } from '../../../platform/undo/service.js';
import type { Sessions } from '../../sessions/service.js';
import { countHolds } from '../../users/borrowing.js';
import { groupKey } from '../../users/keys.js';
import type { Users } from '../../users/service.js';
import type { Group, User } from '../../users/user.js';
import { fingerprintOf, planYearEnd } from './plan.js';
import type { Members, YearEndChoices, YearEndPlan } from './plan.js';
import { defineRegrouping, regrouped } from './regrouping.js';

export interface YearEnd extends YearEndChoices {
  /** The `fingerprint` of the groups as they were shown. */
  seen: string;
  /** Set once the plan has been shown, with its fingerprint. */
  confirmed?: { plan: string; merges: boolean };
}

/** The plan is not the one that was confirmed. */
export class PlanChanged extends Conflict {
  constructor() {
    super('accounts.year.planChanged');
  }
}

export class MergeUnconfirmed extends Invalid {
  constructor() {
    super('accounts.year.mergeUnconfirmed', {}, 'merge');
  }
}

export interface Groups {
  /** The groups, counting members only. Staff stay where they are at the end of a year. */
  beforeYearEnd(actor: Actor): Promise<{ groups: Group[]; fingerprint: string }>;
  planYearEnd(actor: Actor, yearEnd: YearEnd): Promise<YearEndPlan>;
  /** All groups move at once, so 5A can become 6A while 6A becomes 7A. */
  endYear(actor: Actor, yearEnd: YearEnd): Promise<Undoable<YearEndPlan>>;
}

interface Needs {
  db: Database;
  clock: Clock;
  preferences: Preferences;
  undo: Undo;
  users: Users;
  sessions: Sessions;
}

export function createGroups({ db, clock, preferences, undo, users, sessions }: Needs): Groups {
  const regrouping = defineRegrouping(undo, users);

  /** In the order of the groups. */
  async function membersByGroup(actor: Actor): Promise<Members> {
    const groups = await users.groups(actor);
    const members = new Map(groups.map(({ name }) => [groupKey(name), [] as User[]]));
    for (const user of await users.all(actor, { role: 'member' })) {
      members.get(groupKey(user.group))?.push(user);
    }
    return members;
  }

  async function plan(actor: Actor, yearEnd: YearEnd): Promise<YearEndPlan> {
    const { seen, confirmed, moves, leaving } = yearEnd;
    const members = await membersByGroup(actor);
    const inGroup = (name: string): User[] => members.get(groupKey(name)) ?? [];
    // Or a form that is sent twice would move everyone up two years.
    const isOutdated = confirmed
      ? [...moves.map(({ from }) => from), ...leaving].some((name) => inGroup(name).length === 0)
      : membersFingerprint(members) !== seen;
    if (isOutdated) throw new Conflict('accounts.year.changed');

    const leaverIds = leaving.flatMap(inGroup).map(({ id }) => id);
    await users.lockMany(leaverIds);
    const { t, format } = await preferences.wording();
    const date = format.date(clock.now());
    return planYearEnd(yearEnd, {
      members,
      borrowingOf: await users.borrowingOf(actor, leaverIds),
      nameAfterLeaving: (group) =>
        t('accounts.year.leftGroup', { group: firstCharacters(group, 60), date }),
    });
  }

  async function carryOut(actor: Actor, { moves, disabled, deleted }: YearEndPlan): Promise<void> {
    const moved = moves.flatMap(({ to, people }) =>
      people.map((before) => ({ before, changes: { group: to } })),
    );
    const kept = disabled.flatMap(({ to, people }) =>
      people.map((leaver) => ({
        before: leaver.user,
        changes: { group: to, status: 'disabled' } as const,
        holds: countHolds(leaver),
      })),
    );
    const gone = deleted.flatMap(({ people }) => people.map(({ user }) => user));

    await users.saveMembers(actor, [], moved);
    await users.dismissMembers(actor, kept, gone);
    await sessions.endAllOf(kept.map(({ before }) => before.id));
    regrouping.note([
      ...moved.map((change) => regrouped(change)),
      ...kept.map((change) => regrouped(change, change.holds)),
    ]);
  }

  return {
    async beforeYearEnd(actor) {
      const members = await membersByGroup(actor);
      const groups = [...members.values()]
        .filter((people) => people.length > 0)
        .map((people) => ({ name: people[0]?.group ?? '', size: people.length }));
      return { groups, fingerprint: membersFingerprint(members) };
    },

    planYearEnd: (actor, yearEnd) => db.transaction(() => plan(actor, yearEnd)),

    endYear: (actor, yearEnd) =>
      undo.record(
        actor,
        async () => {
          await users.lockForBulkChange();
          const planned = await plan(actor, yearEnd);
          const { confirmed } = yearEnd;
          if (confirmed && confirmed.plan !== planned.fingerprint) throw new PlanChanged();
          if (confirmed?.merges === false && planned.merges.length > 0) {
            throw new MergeUnconfirmed();
          }
          await carryOut(actor, planned);
          return planned;
        },
        ({ counts }) => ({ key: 'accounts.year.summary', values: counts }),
      ),
  };
}

function membersFingerprint(members: Members): string {
  return fingerprintOf([...members].map(([key, people]) => [key, people.map(({ id }) => id)]));
}

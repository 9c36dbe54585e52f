import { createHash } from 'node:crypto';
import type { Actor } from '../../../base/access.js';
import type { Clock } from '../../../base/clock.js';
import { Conflict } from '../../../base/errors.js';
import { firstCharacters } from '../../../base/text/clean.js';
import type { Database } from '../../../platform/db/database.js';
import type { Preferences } from '../../../platform/preferences/service.js';
import type { Sessions } from '../../sessions/service.js';
import { HasLoans } from '../../users/errors.js';
import { groupKey } from '../../users/keys.js';
import type { Users } from '../../users/service.js';
import type { Group, User } from '../../users/user.js';

export interface YearEnd {
  /** The `fingerprint` of the groups as they were shown. */
  seen: string;
  moves: { from: string; to: string }[];
  leaving: string[];
  leavers: 'disable' | 'delete';
}

export interface YearEndResult {
  moved: number;
  disabled: number;
  deleted: number;
}

export interface Groups {
  /** The groups, counting members only. Staff stay where they are at the end of a year. */
  beforeYearEnd(actor: Actor): Promise<{ groups: Group[]; fingerprint: string }>;
  /** All groups move at once, so 5A can become 6A while 6A becomes 7A. */
  endYear(actor: Actor, plan: YearEnd): Promise<YearEndResult>;
}

interface Needs {
  db: Database;
  clock: Clock;
  preferences: Preferences;
  users: Users;
  sessions: Sessions;
}

export function createGroups({ db, clock, preferences, users, sessions }: Needs): Groups {
  /** In the order of the groups. */
  async function membersByGroup(actor: Actor): Promise<Map<string, User[]>> {
    const groups = await users.groups(actor);
    const members = new Map(groups.map(({ name }) => [groupKey(name), [] as User[]]));
    for (const user of await users.all(actor, { role: 'member' })) {
      members.get(groupKey(user.group))?.push(user);
    }
    return members;
  }

  /** Whoever still has a book out cannot be deleted. Gives those people. */
  async function deleteWherePossible(actor: Actor, people: User[]): Promise<User[]> {
    const kept: User[] = [];
    for (const user of people) {
      try {
        await db.transaction(() => users.remove(actor, user.id), { propagation: 'nested' });
      } catch (error) {
        if (!(error instanceof HasLoans)) throw error;
        kept.push(user);
      }
    }
    return kept;
  }

  /** Leavers get a group of their own, which frees the name for those who move up. */
  async function nameAfterLeaving(group: string, people: User[]): Promise<string> {
    const hasLeftBefore = people.every(({ status }) => status === 'disabled');
    if (hasLeftBefore) return group;
    const { t, format } = await preferences.wording();
    const date = format.date(clock.now());
    return t('accounts.year.leftGroup', { group: firstCharacters(group, 60), date });
  }

  return {
    async beforeYearEnd(actor) {
      const members = await membersByGroup(actor);
      const groups = [...members.values()]
        .filter((people) => people.length > 0)
        .map((people) => ({ name: people[0]?.group ?? '', size: people.length }));
      return { groups, fingerprint: fingerprintOf(members) };
    },

    endYear: (actor, { seen, moves, leaving, leavers }) =>
      db.transaction(async () => {
        await users.lockForBulkChange();
        const members = await membersByGroup(actor);
        // Or a form that is sent twice would move everyone up two years.
        if (fingerprintOf(members) !== seen) throw new Conflict('accounts.year.changed');
        const inGroup = (name: string): User[] => members.get(groupKey(name)) ?? [];

        const moved = moves.flatMap(({ from, to }) =>
          inGroup(from).map((before) => ({ before, changes: { group: to } })),
        );
        await users.saveMembers(actor, [], moved);

        const result = { moved: moved.length, disabled: 0, deleted: 0 };
        for (const name of leaving) {
          const people = inGroup(name);
          const kept = leavers === 'delete' ? await deleteWherePossible(actor, people) : people;
          const changes = {
            group: await nameAfterLeaving(name, people),
            status: 'disabled',
          } as const;
          await users.saveMembers(
            actor,
            [],
            kept.map((before) => ({ before, changes })),
          );
          for (const { id } of kept) await sessions.endAllOf(id);
          result.disabled += kept.length;
          result.deleted += people.length - kept.length;
        }
        return result;
      }),
  };
}

function fingerprintOf(members: Map<string, User[]>): string {
  const ids = [...members].map(([key, people]) => [key, people.map(({ id }) => id)]);
  return createHash('sha256').update(JSON.stringify(ids)).digest('base64url');
}

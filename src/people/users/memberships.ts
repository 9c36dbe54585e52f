import type { Actor } from '../../base/access.js';
import { isDay, type Calendar, type Day } from '../../base/calendar.js';
import { Conflict, NotFound } from '../../base/errors.js';
import type { Activity } from '../../platform/activity/service.js';
import type { Database } from '../../platform/db/database.js';
import type { Preferences } from '../../platform/preferences/service.js';
import type { UserEvents } from './events.js';
import { lastDaysOf, MEMBERSHIP_STATES, renewedUntil, type MembershipState } from './membership.js';
import { requireMayManage } from './permissions.js';
import type { UserStore } from './store.js';
import type { User } from './user.js';

export interface Renewal {
  user: User;
  /** The last two have added nothing. */
  outcome: 'started' | 'renewed' | 'changedMeanwhile' | 'wholePeriodLeft';
  /** What was charged for it, if anything. */
  fee?: number;
}

/** What a page sends with its button. A caller with no page is asked nothing. */
export interface Pressed {
  /** The last day that it showed, or null for none: so two librarians renew only once. */
  seen: Day | null;
  /** Renew though a whole period is left, as it is just after a renewal. */
  isConfirmed: boolean;
}

export interface Memberships {
  renewMembership(actor: Actor, id: number, pressed?: Pressed): Promise<Renewal>;
  membershipState(until: Day | null): Promise<MembershipState | undefined>;
}

interface Needs {
  db: Database;
  calendar: Calendar;
  preferences: Preferences;
  activity: Activity;
  userEvents: UserEvents;
  store: UserStore;
}

export function createMemberships(needs: Needs): Memberships {
  const { db, calendar, preferences, activity, userEvents, store } = needs;

  return {
    renewMembership: (actor, id, pressed) =>
      db.transaction(async () => {
        const before = await store.lock(id);
        if (!before) throw new NotFound();
        requireMayManage(actor, before);
        const { hasMemberships, membershipMonths } = await preferences.get();
        if (!hasMemberships) throw new Conflict('members.renewal.off');
        if (pressed && pressed.seen !== before.memberUntil) {
          return { user: before, outcome: 'changedMeanwhile' };
        }
        const today = calendar.today();
        const isAhead = (before.memberUntil ?? '') >= renewedUntil(null, today, membershipMonths);
        if (isAhead && pressed?.isConfirmed === false) {
          return { user: before, outcome: 'wholePeriodLeft' };
        }

        const until = renewedUntil(before.memberUntil, today, membershipMonths);
        if (!isDay(until)) throw new Conflict('members.renewal.tooFar');
        const user = await store.update(before, { ...before, memberUntil: until }, 'staff');
        let fee = 0;
        const noteFee = (amount: number) => void (fee += amount);
        await userEvents.renewed.emit({ actor, userId: id, until, noteFee });
        await activity.record(actor, 'user');
        return { user, outcome: before.memberUntil ? 'renewed' : 'started', fee };
      }),

    async membershipState(until) {
      if (!until) return undefined;
      const { membershipWarningDays } = await preferences.get();
      return MEMBERSHIP_STATES.find((state) => {
        const { from, to } = lastDaysOf(state, calendar.today(), membershipWarningDays);
        return from <= until && until <= to;
      });
    },
  };
}

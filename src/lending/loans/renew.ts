import type { Actor } from '../../base/access.js';
import { Conflict, NotFound } from '../../base/errors.js';
import { requireSelfOrLibrarian } from '../borrowers/borrower.js';
import { openDayAfter, type Day } from '../calendar.js';
import type { OpenLoan } from './loan.js';
import type { LoanNeeds } from './needs.js';
import { requireOverridden, type Warning, type WarningKind } from './warnings.js';

interface RenewalOptions {
  /** How many renewals the page showed, so that a double click renews once. */
  seen?: number | null;
  override?: readonly WarningKind[];
}

export interface Renewer {
  /** Adds a loan period to the due day, or to today if that is later. */
  renew(actor: Actor, id: number, options?: RenewalOptions): Promise<OpenLoan & { dueBefore: Day }>;
}

export function createRenewer(needs: LoanNeeds): Renewer {
  const { db, clock, calendar, rules, places, borrowers, queue, activity } = needs;
  const { loanStore: store, holdStore } = needs;

  async function warningsOf(loan: OpenLoan): Promise<Warning[]> {
    const { role, name, isActive } = await borrowers.get(loan.userId);
    if (!isActive) throw new Conflict('lending.refused.inactive', { name });
    const limit = (await rules.get()).limits[role].renewals;
    return limit !== null && loan.renewals >= limit
      ? [{ kind: 'renewals', values: { limit } }]
      : [];
  }

  return {
    renew: (actor, id, { seen, override } = {}) =>
      db.transaction(async () => {
        const known = await store.byId(id);
        if (!known) throw new NotFound();
        requireSelfOrLibrarian(actor, known.userId);
        const copy = known.copyId === null ? undefined : await queue.lock(known.copyId);
        const loan = copy && (await store.ofCopy(copy.id));
        if (!copy || loan?.id !== id) throw new Conflict('lending.refused.loanEnded');
        if ((seen ?? loan.renewals) !== loan.renewals)
          throw new Conflict('lending.refused.renewed');

        const { loanDays } = await places.get(copy.placeId);
        if (loan.dueDay === null) throw new Conflict('lending.refused.noDueDay');
        if ((await holdStore.waitingFor([copy.bookId])).length > 0) {
          throw new Conflict('lending.refused.awaited');
        }
        const warnings = await warningsOf(loan);
        requireOverridden(actor, warnings, override);

        const today = calendar.today();
        const start = loan.dueDay > today ? loan.dueDay : today;
        const dueDay = loanDays === null ? null : openDayAfter(start, loanDays, await rules.get());
        const renewals = loan.renewals + 1;
        const overridden = warnings.map(({ kind }) => kind);
        await store.setDue(id, dueDay, renewals);
        await store.addOverrides(id, overridden, actor.screenName, clock.now());
        await activity.record(actor, 'loan');
        return { ...loan, dueDay, renewals, dueBefore: loan.dueDay };
      }),
  };
}

import type { Instant } from '../../base/clock.js';
import type { Database } from '../../platform/db/database.js';
import type { Day } from '../calendar.js';
import type { Loan, LoanList } from '../loans/loan.js';
import { selectLoans } from '../loans/store.js';

export interface Override {
  loanId: number;
  warning: string;
  by: string | null;
  at: Instant;
}

export interface LoanListStore {
  read(list: LoanList, today: Day, offset: number, limit: number): Promise<Loan[]>;
  count(list: LoanList, today: Day): Promise<number>;
  /** The latest first. */
  pastOf(userId: number, limit: number): Promise<Loan[]>;
  overridesOf(loanIds: number[]): Promise<Override[]>;
}

export function createLoanListStore(db: Database): LoanListStore {
  const loans = selectLoans(db);
  const overrides = db.query.selectFrom('loan_overrides');

  function idsIn(list: LoanList, today: Day) {
    const all = db.query.selectFrom('loans').select('id');
    if (list === 'overridden') return all.where('id', 'in', overrides.select('loan_id'));
    if (list === 'past') return all.where('ended_day', 'is not', null);
    const open = all.where('ended_day', 'is', null);
    return list === 'open' ? open : open.where('due_day', list === 'due' ? '=' : '<', today);
  }

  function sortedIds(list: LoanList, today: Day) {
    const ids = idsIn(list, today);
    if (list === 'overridden') return ids.orderBy('id', 'desc');
    if (list === 'past') return ids.orderBy('ended_day', 'desc').orderBy('id', 'desc');
    // Engines differ on where null sorts.
    return ids
      .orderBy((row) => row('due_day', 'is', null))
      .orderBy('due_day')
      .orderBy('id');
  }

  return {
    async read(list, today, offset, limit) {
      const rows = await sortedIds(list, today).limit(limit).offset(offset).execute();
      const ids = rows.map(({ id }) => id);
      const found = ids.length > 0 ? await loans.where('loans.id', 'in', ids).execute() : [];
      return found.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
    },

    async count(list, today) {
      const rows = idsIn(list, today).clearSelect();
      const count = rows.select(({ fn }) => fn.countAll<number>().as('n'));
      return (await count.executeTakeFirstOrThrow()).n;
    },

    pastOf: (userId, limit) =>
      loans
        .where('user_id', '=', userId)
        .where('outcome', 'is not', null)
        .orderBy('loans.id', 'desc')
        .limit(limit)
        .execute(),

    async overridesOf(loanIds) {
      if (loanIds.length === 0) return [];
      return overrides
        .select(['loan_id as loanId', 'warning', 'made_by as by', 'at'])
        .where('loan_id', 'in', loanIds)
        .orderBy('id')
        .execute();
    },
  };
}

// Whether a loan may be renewed. The service obeys this, and every page with a Renew button asks it.
import type { Borrower } from '../borrowers/borrower.js';
import type { Demand } from '../holds/demand-store.js';
import type { LendingRules } from '../rules/rules.js';
import type { Loan } from './loan.js';

/** A librarian may override `limit`. Nobody may override the others. */
export type RenewalObstacle = 'noDueDay' | 'awaited' | 'inactive' | 'limit';

export interface RenewalFacts {
  loan: Pick<Loan, 'dueDay' | 'renewals'>;
  borrower: Pick<Borrower, 'role' | 'isActive'>;
  demand: Demand;
  rules: LendingRules;
}

/** The first thing that stands in the way of renewing an open loan, if anything does. */
export function renewalObstacle(facts: RenewalFacts): RenewalObstacle | undefined {
  const { loan, borrower, demand, rules } = facts;
  const limit = rules.limits[borrower.role].renewals;

  if (loan.dueDay === null) return 'noDueDay';
  if (demand.waiting > demand.spare) return 'awaited';
  if (!borrower.isActive) return 'inactive';
  if (limit !== null && loan.renewals >= limit) return 'limit';
  return undefined;
}

export function canBeOverridden(obstacle: RenewalObstacle): obstacle is 'limit' {
  return obstacle === 'limit';
}

// Whether a loan may be renewed. The service obeys this, and every page with a Renew button asks it.
import type { Borrower } from '../borrowers/borrower.js';
import type { LendingRules } from '../rules/rules.js';
import type { Loan } from './loan.js';

/** A librarian may override `limit`. Nobody may override the others. */
export type RenewalObstacle = 'noDueDay' | 'awaited' | 'inactive' | 'limit';

interface RenewalFacts {
  loan: Pick<Loan, 'dueDay' | 'renewals'>;
  borrower: Pick<Borrower, 'role' | 'isActive'>;
  /** Someone who can borrow is waiting for the book. */
  isAwaited: boolean;
  rules: LendingRules;
}

/** The first thing that stands in the way of renewing an open loan, if anything does. */
export function renewalObstacle(facts: RenewalFacts): RenewalObstacle | undefined {
  const { loan, borrower, isAwaited, rules } = facts;
  const limit = rules.limits[borrower.role].renewals;

  if (loan.dueDay === null) return 'noDueDay';
  if (isAwaited) return 'awaited';
  if (!borrower.isActive) return 'inactive';
  if (limit !== null && loan.renewals >= limit) return 'limit';
  return undefined;
}

export function canBeOverridden(obstacle: RenewalObstacle): obstacle is 'limit' {
  return obstacle === 'limit';
}

import type { Role } from '../../base/access.js';
import type { Closures } from '../calendar.js';

/** Null is no limit. */
interface Limits {
  loans: number | null;
  renewals: number | null;
}

/** What the admin chooses. The loan period belongs to each place. */
export interface LendingRules extends Closures {
  limits: Record<Role, Limits>;
  /** How many books a member may reserve by themselves. */
  holdLimit: number | null;
  pickupDays: number;
  /** Members lend to themselves, and return their own loans. */
  selfService: boolean;
  /** How long a past loan names its borrower. Null is for good. */
  historyDays: number | null;
}

const NO_LIMITS: Limits = { loans: null, renewals: null };

export const USUAL_RULES: LendingRules = {
  limits: { member: { loans: 10, renewals: 2 }, librarian: NO_LIMITS, admin: NO_LIMITS },
  closedWeekdays: [],
  holidays: [],
  holdLimit: 10,
  pickupDays: 7,
  selfService: false,
  historyDays: 365,
};

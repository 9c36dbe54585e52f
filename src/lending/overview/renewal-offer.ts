import { hasRole, type Actor } from '../../base/access.js';
import { canBeOverridden, type RenewalObstacle } from '../loans/renewal-rule.js';

/** What stands beside a loan: a Renew button, the reason why there is none, or neither. */
export interface RenewalOffer {
  isRenewable: boolean;
  /** Names the message `lending.loans.noRenewal.REASON`. */
  noRenewal: Exclude<RenewalObstacle, 'noDueDay'> | undefined;
}

export const NO_OFFER: RenewalOffer = { isRenewable: false, noRenewal: undefined };

export function renewalOffer(actor: Actor, obstacle: RenewalObstacle | undefined): RenewalOffer {
  if (!obstacle || (canBeOverridden(obstacle) && hasRole(actor, 'librarian'))) {
    return { isRenewable: true, noRenewal: undefined };
  }
  // The loan's status says "No due date" already.
  return obstacle === 'noDueDay' ? NO_OFFER : { isRenewable: false, noRenewal: obstacle };
}

import { Invalid } from '../../base/errors.js';
import type { Reason } from './charge.js';

export interface RecentLoan {
  id: number;
  copyId: number | null;
  title: string | null;
  barcode: string | null;
  outcome: string | null;
}

/** The one of a person's loans that a new charge names in `field`, if it names any. */
export function chargedLoan(
  theirs: RecentLoan[],
  { loanId, reason }: { loanId?: number | null; reason: Reason },
  field: string,
): RecentLoan | undefined {
  const loan = theirs.find(({ id }) => id === loanId);
  if (loanId && !loan) throw new Invalid('charges.notTheirLoan', {}, field);
  // Only the end of a lost loan is followed, to cancel its charge and not to make a second.
  if (loan && reason === 'lost' && loan.outcome !== 'lost') {
    throw new Invalid('charges.notLost', {}, field);
  }
  return loan;
}

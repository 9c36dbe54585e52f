import type { Actor } from '../../base/access.js';
import type { Message } from '../../base/errors.js';
import type { Copy } from '../../catalogue/copies/copy.js';
import type { LoanImport, MadeLoan } from '../../lending/loans/import.js';
import type { Step } from '../matching/step.js';
import type { IncomingCopy } from '../reading/entry.js';
import type { Problem } from './import.js';
import type { WaitingLoan } from './waiting-store.js';

export interface TakenLoans {
  count: number;
  made: MadeLoan[];
  waiting: Omit<WaitingLoan, 'id' | 'importId'>[];
  /** One with cells refuses its row, which was nothing but that loan. */
  problems: Problem[];
}

export function whyWaiting({
  lacks,
  barcode,
  borrower,
}: Omit<WaitingLoan, 'id' | 'importId'>): Message {
  return { key: `exchange.waiting.${lacks}`, values: { barcode, name: borrower } };
}

/** Records the steps' loans, and counts their rows as updated. With no `newCopies`, it only checks. */
export async function takeLoans(
  loanImport: LoanImport,
  actor: Actor,
  steps: Step[],
  newCopies: Map<IncomingCopy, Copy> | undefined,
): Promise<TakenLoans> {
  const taken: TakenLoans = { count: 0, made: [], waiting: [], problems: [] };

  for (const step of steps) {
    const { line, loanCells: cells } = step.record;
    for (const { copy: planned, ...terms } of step.loans) {
      const wait = (lacks: WaitingLoan['lacks'], barcode: string): void => {
        const loan = { ...terms, line, barcode, lacks };
        taken.waiting.push(loan);
        taken.problems.push({ line, message: whyWaiting(loan), cells });
      };
      if (typeof planned === 'string') {
        wait('copy', planned);
        continue;
      }
      const copy = 'id' in planned ? planned : newCopies?.get(planned);
      const loan = { ...terms, copyId: copy?.id };
      const outcome = await (newCopies ? loanImport.take(actor, loan) : loanImport.check(loan));

      if (outcome.is === 'forStranger') wait('borrower', copy?.barcode ?? '');
      if (outcome.is === 'refused') taken.problems.push({ line, message: outcome.problem, cells });
      if (outcome.is !== 'new') continue;
      taken.count += 1;
      if (outcome.made) taken.made.push(outcome.made);
      if (step.outcome === 'skipped') step.outcome = 'updated';
    }
  }
  return taken;
}

import type { Actor } from '../../base/access.js';
import { Refusal, type Message } from '../../base/errors.js';
import type { Transactions } from '../../platform/db/database.js';
import type { ImportedLoan, Lender } from './lend.js';

type LoanInFile = Omit<ImportedLoan, 'copyId'> & { copy: { id: number } };

/** Gives for each loan why it was not recorded, or null. One that is refused spoils no other. */
export type TakeLoans = (actor: Actor, loans: LoanInFile[]) => Promise<(Message | null)[]>;

export function createTakeLoans(db: Transactions, { importLoan }: Lender): TakeLoans {
  return async (actor, loans) => {
    const problems: (Message | null)[] = [];
    for (const { copy, borrower, dueDay } of loans) {
      try {
        const record = () => importLoan(actor, { copyId: copy.id, borrower, dueDay });
        await db.transaction(record, { propagation: 'nested' });
        problems.push(null);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        problems.push({ key: error.key, values: error.values });
      }
    }
    return problems;
  };
}

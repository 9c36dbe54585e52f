import { requireRole, type Actor } from '../../base/access.js';
import { Refusal, type Message } from '../../base/errors.js';
import { isShelfState, type ShelfState } from '../../catalogue/copies/copy.js';
import type { Copies } from '../../catalogue/copies/service.js';
import type { ImportedLoan, Lender } from './lend.js';
import type { LoanNeeds } from './needs.js';

/** In a dry run, a copy that the file would add has no id. */
export type LoanInFile = Omit<ImportedLoan, 'copyId'> & { copyId: number | undefined };

/** What taking a loan back needs. */
export interface MadeLoan {
  id: number;
  copyId: number;
  state: ShelfState;
}

export type LoanOutcome =
  | { is: 'new'; made?: MadeLoan }
  | { is: 'known' }
  | { is: 'forStranger' }
  | { is: 'refused'; problem: Message };

/** Open loans that come from another system. Call these in a transaction. */
export interface LoanImport {
  /** Says what `take` would do. */
  check(loan: LoanInFile): Promise<LoanOutcome>;
  /** One that is refused spoils no other. */
  take(actor: Actor, loan: LoanInFile): Promise<LoanOutcome>;
  /** As if it had never been, unless it has been renewed or has ended. */
  takeBack(actor: Actor, loan: MadeLoan): Promise<void>;
}

interface Needs extends Pick<LoanNeeds, 'db' | 'borrowers' | 'queue' | 'loanStore'> {
  copies: Copies;
}

export function createLoanImport(needs: Needs, { importLoan }: Lender): LoanImport {
  const { db, borrowers, copies, queue, loanStore: store } = needs;
  const refused = (key: string, values: Message['values']): LoanOutcome => ({
    is: 'refused',
    problem: { key, values },
  });

  async function check({ copyId, borrower: name, lentDay }: LoanInFile): Promise<LoanOutcome> {
    const [borrower, ...others] = await borrowers.named(name);
    if (!borrower) return { is: 'forStranger' };
    if (others.length > 0) {
      return refused('lending.borrower.ambiguous', { name, count: others.length + 1 });
    }
    if (copyId === undefined) return { is: 'new' };

    const open = await store.ofCopy(copyId);
    if (open?.userId === borrower.id) return { is: 'known' };
    if (open) return refused('lending.refused.on_loan', { barcode: open.barcode });
    // The same file again must not lend what has come back meanwhile.
    const ended = await store.lastEnded(copyId, borrower.id);
    const isOver = ended?.endedDay && (!lentDay || ended.endedDay >= lentDay);
    return isOver ? refused('lending.import.endedSince', { name }) : { is: 'new' };
  }

  return {
    check,

    async take(actor, loan) {
      const outcome = await check(loan);
      const { copyId } = loan;
      if (outcome.is !== 'new' || copyId === undefined) return outcome;
      try {
        const { state } = await copies.get(copyId);
        const record = () => importLoan(actor, { ...loan, copyId });
        const { id } = await db.transaction(record, { propagation: 'nested' });
        return {
          is: 'new',
          made: { id, copyId, state: isShelfState(state) ? state : 'available' },
        };
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return refused(error.key, error.values);
      }
    },

    async takeBack(actor, { id, copyId, state }) {
      requireRole(actor, 'librarian');
      const isUntouched = async (): Promise<boolean> => {
        const open = await store.ofCopy(copyId);
        return open?.id === id && open.renewals === 0;
      };
      if (!(await isUntouched())) return;
      const copy = await queue.lock(copyId);
      if (!(await isUntouched())) return;
      await store.delete(id);
      if (state === 'available') await queue.offer(copy);
      else await copies.circulate(copyId, state);
    },
  };
}

import type { Actor } from '../../base/access.js';
import type { Day } from '../../base/calendar.js';
import { Conflict } from '../../base/errors.js';
import type { RuleService } from '../rules/service.js';
import { duesOf, lastEntryOf, totalOf, type Charge, type Dues, type Reason } from './charge.js';
import { fineFor } from './fine.js';
import { stillCharged, type Ledger } from './ledger.js';
import type { ChargeSettings } from './settings.js';
import type { ChargeStore } from './store.js';

export interface BilledLoan {
  id: number;
  userId: number;
  copyId: number;
  title: string;
  barcode: string;
  dueDay: Day | null;
}

export interface Billed {
  /** None if the copy has no price, and so nothing was charged. */
  chargeId: number | undefined;
  amount: number;
}

/** What became of the charge for a lost copy that has turned up. */
export interface Relief {
  receipt: number;
  userId: number;
  name: string;
  refundDue: number;
}

/**
 * The charges that come of lending, which checks its own callers and has a transaction open.
 * While charges are off, nothing is done and nothing given.
 */
export interface Billing {
  /** For a loan that is returned or renewed on that day. */
  fine(actor: Actor, loan: BilledLoan, day: Day): Promise<Billed | undefined>;
  price(actor: Actor, loan: BilledLoan, reason: 'lost' | 'damaged'): Promise<Billed | undefined>;
  /** Gives the fee, or 0. */
  membership(actor: Actor, userId: number): Promise<number>;
  found(actor: Actor, copyId: number): Promise<Relief | undefined>;
  dues(userId: number): Promise<Dues | undefined>;

  // For the desk's undo. The ledger keeps both the entry and its opposite.
  cancel(actor: Actor, chargeId: number): Promise<void>;
  reinstate(actor: Actor, receipt: number): Promise<void>;
}

interface Needs {
  store: ChargeStore;
  ledger: Ledger;
  settings: ChargeSettings;
  rules: RuleService;
}

const standing = (charges: Charge[], reason: Reason): Charge[] =>
  charges.filter((charge) => charge.reason === reason && stillCharged(charge) > 0);

export function createBilling({ store, ledger, settings, rules }: Needs): Billing {
  const isOn = async () => (await settings.get()).hasCharges;

  async function bill(
    actor: Actor,
    loan: BilledLoan,
    reason: Reason,
    amount: number,
  ): Promise<Billed> {
    const { id: loanId, userId, copyId, title, barcode } = loan;
    const details = { userId, loanId, copyId, reason, title, barcode, note: null };
    return { chargeId: await ledger.open(actor, details, amount), amount };
  }

  /** Or the undo would leave a sum that nobody owes, or can be given. */
  async function lockNamed(chargeId: number): Promise<Charge> {
    const [charge] = await store.lock('id', chargeId);
    if (!charge?.userId) throw new Conflict('charges.anonymous');
    return charge;
  }

  return {
    async fine(actor, loan, day) {
      const { hasCharges, fines } = await settings.get();
      const { dueDay } = loan;
      if (!hasCharges || !fines || dueDay === null || day <= dueDay) return undefined;
      const earlier = (await store.of('loan_id', [loan.id])).filter(
        ({ reason }) => reason === 'fine',
      );
      const entries = earlier.flatMap((charge) => charge.entries);
      const finedBefore = totalOf(entries, 'charge') - totalOf(entries, 'cancellation');
      const amount = fineFor({ dueDay, day, finedBefore }, fines, await rules.get());
      return amount > 0 ? bill(actor, loan, 'fine', amount) : undefined;
    },

    async price(actor, loan, reason) {
      const { hasCharges, prices } = await settings.get();
      const copy = hasCharges && (await store.priceOf(loan.copyId));
      if (!copy) return undefined;
      const amount = copy.price ?? (Object.hasOwn(prices, copy.kind) ? prices[copy.kind] : 0);
      return amount ? bill(actor, loan, reason, amount) : { chargeId: undefined, amount: 0 };
    },

    async membership(actor, userId) {
      const { hasCharges, membershipFee } = await settings.get();
      if (!hasCharges || !membershipFee) return 0;
      const nothing = { loanId: null, copyId: null, title: null, barcode: null, note: null };
      await ledger.open(actor, { ...nothing, userId, reason: 'membership' }, membershipFee);
      return membershipFee;
    },

    async found(actor, copyId) {
      if (!(await isOn())) return undefined;
      // Nobody could be refunded for one that is anonymous.
      const named = (await store.lock('copy_id', copyId)).filter(({ userId }) => userId !== null);
      const charges = standing(named, 'lost');
      const receipt = await ledger.cancel(actor, charges);
      const last = charges.at(-1);
      if (!receipt || !last?.userId) return undefined;
      const theirs = charges.filter(({ userId }) => userId === last.userId);
      const refundDue = theirs.reduce((sum, { paid }) => sum + paid, 0);
      return { receipt, userId: last.userId, name: last.name ?? '', refundDue };
    },

    dues: async (userId) => ((await isOn()) ? duesOf(await store.unsettledOf(userId)) : undefined),

    async cancel(actor, chargeId) {
      await ledger.cancel(actor, [await lockNamed(chargeId)]);
    },

    async reinstate(actor, receipt) {
      const entries = await store.onReceipt(receipt);
      for (const { id, chargeId } of entries) {
        // Staff may have refunded it, or taken the cancellation back themselves.
        if (lastEntryOf([await lockNamed(chargeId)]) !== id) throw new Conflict('charges.movedOn');
      }
      await ledger.reverse(actor, entries);
    },
  };
}

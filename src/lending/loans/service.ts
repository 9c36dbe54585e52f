import { createLender, type Lender } from './lend.js';
import type { LoanNeeds } from './needs.js';
import { createRenewer, type Renewer } from './renew.js';
import { createReturns, type Returns } from './take-back.js';

export type Loans = Lender & Renewer & Returns;

export function createLoans(needs: LoanNeeds): Loans {
  return { ...createLender(needs), ...createRenewer(needs), ...createReturns(needs) };
}

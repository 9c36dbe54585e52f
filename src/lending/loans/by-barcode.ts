import type { z } from 'zod';
import { hasRole, type Actor } from '../../base/access.js';
import type { Copy } from '../../catalogue/copies/copy.js';
import type { Borrowers } from '../borrowers/service.js';
import { among, onePerPlace, whichCopy, type CopyFinder } from '../copy-finder.js';
import type { HoldStore } from '../holds/store.js';
import type { RuleService } from '../rules/service.js';
import type { loanInput, returnInput } from './schema.js';
import type { Loans } from './service.js';
import type { LoanStore } from './store.js';

type Given<Schema extends z.ZodType> = Partial<z.infer<Schema>> & { barcode: string };

/** Lending and taking back, as a form or the API asks for it: by barcode and screen name. */
export interface ByBarcode {
  lend(actor: Actor, given: Given<typeof loanInput>, fromPage?: boolean): ReturnType<Loans['lend']>;
  takeBack(actor: Actor, given: Given<typeof returnInput>): ReturnType<Loans['takeBack']>;
}

interface Needs {
  loans: Loans;
  rules: RuleService;
  borrowers: Borrowers;
  copyFinder: CopyFinder;
  loanStore: LoanStore;
  holdStore: HoldStore;
}

export function createByBarcode(needs: Needs): ByBarcode {
  const { loans, rules, borrowers, copyFinder, loanStore, holdStore } = needs;

  return {
    async lend(actor, { barcode, screenName = null, ...terms }, fromPage) {
      await rules.requireDeskOrSelfService(actor);
      const { id: userId } = await borrowers.meantBy(actor, screenName, fromPage);
      const copies = await copyFinder.find(barcode, 'barcode');
      const setAside = among(copies, await holdStore.ofUser(userId));
      const free = onePerPlace(copies.filter(({ state }) => state === 'available'));
      const copyId = idOfTheOne(barcode, [setAside, free, copies.slice(0, 1)]);
      return loans.lend(actor, { ...terms, userId, copyId });
    },

    async takeBack(actor, { barcode, returnedOn }) {
      await rules.requireDeskOrSelfService(actor);
      const copies = await copyFinder.find(barcode, 'barcode');
      const out = hasRole(actor, 'librarian')
        ? copies.filter(({ state }) => state === 'on_loan')
        : among(copies, await loanStore.ofUser(actor.id ?? 0));
      return loans.takeBack(actor, idOfTheOne(barcode, [out, copies.slice(0, 1)]), returnedOn);
    },
  };
}

/** From the first list that has any. The last one's copy is there to be refused with its reason. */
function idOfTheOne(text: string, lists: Copy[][]): number {
  const likely = lists.find((some) => some.length > 0) ?? [];
  const [copy, another] = likely;
  if (!copy || another) throw whichCopy(text, likely, 'barcode');
  return copy.id;
}

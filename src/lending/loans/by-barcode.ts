import type { z } from 'zod';
import type { Actor } from '../../base/access.js';
import { Invalid } from '../../base/errors.js';
import type { Copies } from '../../catalogue/copies/service.js';
import { barcodeVariants } from '../barcode-variants.js';
import type { Borrowers } from '../borrowers/service.js';
import type { RuleService } from '../rules/service.js';
import type { loanInput, returnInput } from './schema.js';
import type { Loans } from './service.js';

type Given<Schema extends z.ZodType> = Partial<z.infer<Schema>> & { barcode: string };

/** Lending and taking back, as a form or the API asks for it: by barcode and screen name. */
export interface ByBarcode {
  lend(actor: Actor, given: Given<typeof loanInput>): ReturnType<Loans['lend']>;
  takeBack(actor: Actor, given: Given<typeof returnInput>): ReturnType<Loans['takeBack']>;
}

interface Needs {
  loans: Loans;
  rules: RuleService;
  borrowers: Borrowers;
  copies: Copies;
}

export function createByBarcode({ loans, rules, borrowers, copies }: Needs): ByBarcode {
  async function idOfCopy(barcode: string): Promise<number> {
    const variants = barcodeVariants(barcode);
    const found = await copies.withBarcodes(variants);
    const [copy] = variants.flatMap((variant) => found.filter((one) => one.barcode === variant));
    if (!copy) throw new Invalid('lending.barcode.unknown', { barcode }, 'barcode');
    return copy.id;
  }

  return {
    async lend(actor, { barcode, screenName = null, ...terms }) {
      await rules.requireDeskOrSelfService(actor);
      const { id: userId } = await borrowers.meantBy(actor, screenName);
      return loans.lend(actor, { ...terms, userId, copyId: await idOfCopy(barcode) });
    },

    async takeBack(actor, { barcode, returnedOn }) {
      await rules.requireDeskOrSelfService(actor);
      return loans.takeBack(actor, await idOfCopy(barcode), returnedOn);
    },
  };
}

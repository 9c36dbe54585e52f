import { z } from 'zod';
import { checkbox, optional, serial, singleLine, wholeNumber } from '../../base/input.js';
import { optionalDay } from '../../base/typed-day.js';
import { REASONS } from './charge.js';
import { ACTIONS } from './service.js';

/** It is read once the currency is known. */
const amount = optional(singleLine(40));
const seen = optional(wholeNumber(0, Number.MAX_SAFE_INTEGER));

export const paymentInput = z.object({ amount, seen });
export const entryInput = paymentInput.extend({ action: z.enum(ACTIONS) });
export const chargeInput = paymentInput.extend({
  reason: z.enum(REASONS),
  loan: optional(serial),
  note: optional(singleLine(300)),
});

/** Also `price:KIND` for each kind. */
export const chargeSettingsInput = z.looseObject({
  hasCharges: checkbox,
  currency: optional(singleLine(3)),
  membershipFee: amount,
  hasFines: checkbox,
  finePerDay: amount,
  graceDays: optional(wholeNumber(0, 365)),
  fineCap: amount,
});

export const ledgerRangeInput = z.object({ from: optionalDay, to: optionalDay });

// Nonsense in a URL gives the plain page, not an error.
export const chargeListInput = z.object({
  before: serial.optional().catch(undefined),
  user: serial.optional().catch(undefined),
  group: singleLine(300).min(1).optional().catch(undefined),
  to: z.enum(['parents', 'borrower']).optional().catch(undefined),
});

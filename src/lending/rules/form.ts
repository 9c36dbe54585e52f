import { z } from 'zod';
import { ROLES } from '../../base/access.js';
import { checkbox, optional, paragraphs, repeated, wholeNumber } from '../../base/input.js';
import { defineForm, type FormValues } from '../../web/forms.js';
import { readHolidays, writeHolidays } from './holidays.js';
import type { LendingRules } from './rules.js';

const limit = optional(wholeNumber(0, 10_000));

const closedWeekdays = repeated(wholeNumber(1, 7));

/** The weekdays of a form that was refused. */
export const ticked = z.object({ closedWeekdays }).catch({ closedWeekdays: [] });

const rulesInput = z.object({
  memberLoans: limit,
  memberRenewals: limit,
  memberHolds: limit,
  librarianLoans: limit,
  librarianRenewals: limit,
  adminLoans: limit,
  adminRenewals: limit,
  closedWeekdays,
  holidays: optional(paragraphs(10_000)),
  pickupDays: wholeNumber(1, 365),
  selfService: checkbox,
  historyDays: optional(wholeNumber(0, 36_500)),
});

export const rulesForm = defineForm('lending.rules', rulesInput);

export function toRules(typed: z.output<typeof rulesInput>): LendingRules {
  const { closedWeekdays, pickupDays, selfService, historyDays } = typed;
  return {
    limits: {
      member: { loans: typed.memberLoans, renewals: typed.memberRenewals },
      librarian: { loans: typed.librarianLoans, renewals: typed.librarianRenewals },
      admin: { loans: typed.adminLoans, renewals: typed.adminRenewals },
    },
    holdLimit: typed.memberHolds,
    holidays: readHolidays(typed.holidays ?? ''),
    closedWeekdays,
    pickupDays,
    selfService,
    historyDays,
  };
}

export function formValues(rules: LendingRules): FormValues {
  const values: FormValues = {
    memberHolds: String(rules.holdLimit ?? ''),
    holidays: writeHolidays(rules.holidays),
    pickupDays: String(rules.pickupDays),
    selfService: rules.selfService ? 'on' : '',
    historyDays: String(rules.historyDays ?? ''),
  };
  for (const role of ROLES) {
    values[`${role}Loans`] = String(rules.limits[role].loans ?? '');
    values[`${role}Renewals`] = String(rules.limits[role].renewals ?? '');
  }
  return values;
}

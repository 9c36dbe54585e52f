import { z } from 'zod';
import { line, optional, repeated, serial, wholeNumber } from '../input.js';
import { pageNumber } from '../web/paging.js';
import { isDay, type Day } from './calendar.js';
import { LOAN_LISTS } from './loans/loan.js';
import { WARNING_KINDS } from './loans/warnings.js';

/** Only with the year first: 3/4/2026 is a different day in different countries. */
export function readDay(typed: string): Day | undefined {
  const parts = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(typed.normalize('NFKC').trim());
  const day = parts
    ?.slice(1)
    .map((part) => part.padStart(2, '0'))
    .join('-');
  return day && isDay(day) ? day : undefined;
}

export const optionalDay = optional(
  z
    .string()
    .overwrite((typed) => readDay(typed) ?? typed)
    .refine(isDay, { error: 'lending.day.unreadable' })
    .meta({ format: 'date' }),
);

export const override = repeated(z.enum(WARNING_KINDS));

const barcode = line(64).min(1);
const screenName = optional(line(300));

export const loanInput = z.object({ barcode, screenName, dueDay: optionalDay, override });
export const returnInput = z.object({ barcode, returnedOn: optionalDay });
export const renewalInput = z.object({ seen: optional(wholeNumber(0, 1_000_000)), override });
export const holdInput = z.object({ bookId: serial, screenName });

export const loanListInput = z.object({ list: z.enum(LOAN_LISTS).catch('open'), page: pageNumber });

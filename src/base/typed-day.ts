import { z } from 'zod';
import { isDay, type Day } from './calendar.js';
import { optional } from './input.js';
import { plainNumber } from './text/digits.js';

/** Only with the year first: 3/4/2026 is a different day in different countries. */
export function readYearFirstDay(typed: string): Day | undefined {
  const parts = /^(\d{4})[-/.] ?(\d\d?)[-/.] ?(\d\d?)\.?$/.exec(plainNumber(typed).trim());
  const day = parts
    ?.slice(1)
    .map((part) => part.padStart(2, '0'))
    .join('-');
  return day && isDay(day) ? day : undefined;
}

export const optionalDay = optional(
  z
    .string()
    .overwrite((typed) => readYearFirstDay(typed) ?? typed)
    .refine(isDay, { error: 'lending.day.unreadable' })
    .meta({ format: 'date' }),
);

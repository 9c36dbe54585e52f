import { z } from 'zod';
import { DAY, SECOND, type Instant } from '../../base/clock.js';
import type { Period } from '../../catalogue/datestamps/service.js';
import { OaiError } from './errors.js';

export const GRANULARITY = 'YYYY-MM-DDThh:mm:ssZ';

/** XML Schema has no year 0. */
export const utcDatetime = z
  .union([z.iso.date(), z.iso.datetime({ precision: 0 })])
  .refine((text) => !text.startsWith('0000'));

export const formatInstant = (at: Instant): string =>
  new Date(at).toISOString().replace(/\.\d+/, '');

/** `until` includes the whole of its day or its second. */
export function periodOf(from: string | undefined, until: string | undefined): Period {
  if (from && until && from.length !== until.length) {
    throw new OaiError('badArgument', '"from" and "until" must both be days, or both be times.');
  }
  if (from && until && from > until) {
    throw new OaiError('badArgument', '"from" must not be later than "until".');
  }
  const length = until?.includes('T') ? SECOND : DAY;
  return {
    from: from ? Date.parse(from) : Number.MIN_SAFE_INTEGER,
    until: until ? Date.parse(until) + length - 1 : Number.MAX_SAFE_INTEGER,
  };
}

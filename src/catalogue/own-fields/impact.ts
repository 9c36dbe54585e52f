import { hash } from 'node:crypto';
import type { OwnFieldDetails } from './field.js';
import { readValue } from './values.js';

const MOST_LISTED = 30;

/** What another type, or other choices, mean for the values that books have. */
export interface Impact {
  /** Numbers of books: with a value, with one that does not fit, and with one that is respelt. */
  filled: number;
  unfit: number;
  respelt: number;
  example: { from: string; to: string } | undefined;
  /** The commonest of the values that do not fit. */
  listed: { value: string; count: number }[];
  /** How many more such values there are. */
  unlisted: number;
  /** Differs once anything else would be touched. */
  digest: string;
}

export const booksIn = (counts: Iterable<[string, number]>): number =>
  [...counts].reduce((sum, [, count]) => sum + count, 0);

/** `counts` has the number of books with each value. */
export function impactOf(field: OwnFieldDetails, counts: Map<string, number>): Impact {
  const commonest = [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
  const unfit = commonest.filter(([value]) => readValue(field, value) === undefined);
  const respelt = commonest.filter(([value]) => (readValue(field, value) ?? value) !== value);
  const from = respelt[0]?.[0];
  return {
    filled: booksIn(counts),
    unfit: booksIn(unfit),
    respelt: booksIn(respelt),
    example: from ? { from, to: readValue(field, from) ?? from } : undefined,
    listed: unfit.slice(0, MOST_LISTED).map(([value, count]) => ({ value, count })),
    unlisted: Math.max(0, unfit.length - MOST_LISTED),
    digest: hash(
      'sha256',
      JSON.stringify([field.type, field.choices, unfit, respelt]),
      'base64url',
    ),
  };
}

import { respell, type Alphabet } from '../../base/text/alphabets.js';
import { cleanLine } from '../../base/text/clean.js';
import { type ValueCount, toValueCount } from './facets.js';
import type { NameKind } from './fields.js';
import type { Beside } from './name-order.js';
import { keyFrom } from './value-key.js';

export type BrowseKind = NameKind;

export interface BrowseWindow {
  /** A letter or a name to jump to. */
  from?: string;
  /** A page's `next`. */
  after?: string;
  /** A page's `previous`. */
  before?: string;
  limit: number;
}

export interface BrowsePage {
  entries: ValueCount[];
  next: string | null;
  previous: string | null;
}

export async function browse(
  beside: Beside,
  alphabet: Alphabet,
  { from = '', after, before, limit }: BrowseWindow,
): Promise<BrowsePage> {
  let rows;
  if (before) rows = (await beside('<', keyAt(before), limit)).reverse();
  else if (after) rows = await beside('>', keyAt(after), limit);
  else rows = await beside('>=', keyFrom(respell(cleanLine(from), alphabet)), limit);

  // Past either end, the page at that end is of more use than an empty one.
  if (before && rows.length < limit) rows = await beside('>=', '', limit);
  else if (rows.length === 0) rows = (await beside('<', '>', limit)).reverse();

  async function cursor(side: '<' | '>', key: string | undefined): Promise<string | null> {
    if (key === undefined) return null;
    const beyond = await beside(side, key, 1);
    return beyond.length > 0 ? Buffer.from(key).toString('base64url') : null;
  }
  return {
    entries: rows.map(toValueCount),
    next: await cursor('>', rows.at(-1)?.value_key),
    previous: await cursor('<', rows[0]?.value_key),
  };
}

function keyAt(cursor: string): string {
  return cleanLine(Buffer.from(cursor, 'base64url').toString());
}

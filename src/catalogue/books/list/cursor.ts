import { z } from 'zod';
import { respell, type Alphabet } from '../../../base/text/alphabets.js';
import { callNumberKey } from '../../../base/text/call-number.js';
import { sortKey } from '../../../base/text/sort-key.js';
import type { BookSort } from './schema.js';

/** A book's place in a sorted list. It stays good when that book is changed or deleted. */
export interface Position {
  key: string | number;
  id: number;
}

/** As `before`, this asks for the last page. */
export const END = 'end';

const textPosition = z.tuple([z.string().regex(/^[^\0]*$/), z.int32()]);
const numberPosition = z.tuple([z.int32(), z.int32()]);

export function toCursor({ key, id }: Position): string {
  return Buffer.from(JSON.stringify([key, id])).toString('base64url');
}

export function fromCursor(cursor: string | undefined, sort: BookSort): Position | undefined {
  if (!cursor || cursor === END) return undefined;
  const schema = sort === 'year' || sort === 'added' ? numberPosition : textPosition;
  try {
    const [key, id] = schema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
    return { key, id };
  } catch {
    return undefined;
  }
}

/** The position just before the first book at a letter or year. */
export function jumpTo(
  from: string,
  { sort, order }: { sort: BookSort; order: 'asc' | 'desc' },
  alphabet: Alphabet,
): Position | undefined {
  if (sort === 'added') return undefined;
  const id = order === 'asc' ? 0 : Number.MAX_SAFE_INTEGER;
  if (sort === 'year') return /^-?\d{1,4}$/.test(from) ? { key: Number(from), id } : undefined;
  const key = (sort === 'callNumber' ? callNumberKey : sortKey)(respell(from, alphabet));
  // Going backwards, "M" begins with the last of the words that start with it.
  return { key: order === 'asc' ? key : `${key}\u{10fffd}`, id };
}

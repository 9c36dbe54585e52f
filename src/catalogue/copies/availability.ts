import { isLendable, type Copy, type CopyState } from './copy.js';

/** A book's copies, in the few words that a list has room for. */
export interface Availability {
  state: CopyState | 'none';
  /** How many copies are in that state. */
  count: number;
  /** How many can be borrowed, now or once they are back. */
  total: number;
  /** Where those are, if they can be found on a shelf. */
  places: string[];
}

const MOST_USEFUL_FIRST: CopyState[] = [
  'available',
  'reference',
  'on_loan',
  'held',
  'lost',
  'withdrawn',
];

export function availabilityOf(copies: Pick<Copy, 'state' | 'place'>[]): Availability {
  const state =
    MOST_USEFUL_FIRST.find((one) => copies.some((copy) => copy.state === one)) ?? 'none';
  const isOnShelf = state === 'available' || state === 'reference';

  let count = 0;
  let total = 0;
  const places: string[] = [];
  for (const copy of copies) {
    if (isLendable(copy)) total += 1;
    if (copy.state !== state) continue;
    count += 1;
    if (isOnShelf && !places.includes(copy.place)) places.push(copy.place);
  }
  return { state, count, total, places };
}

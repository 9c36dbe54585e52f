import type { Instant } from '../../base/clock.js';
import type { CopyState } from '../../catalogue/copies/copy.js';

export interface StockTake {
  placeId: number;
  place: string;
  startedAt: Instant;
}

export interface CountedCopy {
  id: number;
  barcode: string;
  state: CopyState;
  placeId: number;
  place: string;
  bookId: number;
  title: string;
  authors: string[];
  callNumber: string | null;
}

/** Where the catalogue and the shelf disagree about a copy, or `fine`. */
export type Verdict =
  | 'fine'
  | 'missing'
  | 'markedLost'
  | 'misplaced'
  | 'unknown'
  | 'on_loan'
  | 'held'
  | 'lost'
  | 'withdrawn';

export interface ShelfFinding {
  verdict: Verdict;
  barcode: string;
  /** None if the barcode is unknown. */
  copy: CountedCopy | undefined;
}

/** The states of a copy that should be on its shelf. */
export const SHELVED = ['available', 'reference'] as const;

export function isShelved(state: CopyState): state is (typeof SHELVED)[number] {
  return SHELVED.some((shelved) => shelved === state);
}

/** What it means that a barcode was scanned at a place. */
export function judge(
  placeId: number,
  barcode: string,
  copy: CountedCopy | undefined,
): ShelfFinding {
  if (!copy) return { verdict: 'unknown', barcode, copy };
  if (!isShelved(copy.state)) return { verdict: copy.state, barcode, copy };
  return { verdict: copy.placeId === placeId ? 'fine' : 'misplaced', barcode, copy };
}

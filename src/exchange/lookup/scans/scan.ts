import type { Instant } from '../../../base/clock.js';
import type { Message } from '../../../base/errors.js';

/**
 * - `waiting`: not looked up yet
 * - `added`: it became a book or a copy
 * - `known`: the catalogue seems to have this book, so a librarian says whether it is another copy
 * - `missed`: nothing was found, for the `reasons`
 */
export type ScanState = 'waiting' | 'added' | 'known' | 'missed';

export interface Outcome {
  state: ScanState;
  reasons?: Message[];
  bookId?: number | null;
}

export interface Scan extends Required<Outcome> {
  id: number;
  /** An ISBN's 13 digits, another code in its stored form, or else whatever was scanned. */
  code: string;
  place: string | null;
  scannedAt: Instant;
}

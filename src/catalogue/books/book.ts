import type { Instant } from '../../base/clock.js';
import type { Copy, FormerCopy } from '../copies/copy.js';
import type { BookDetails } from '../fields/book-fields.js';

export interface Book extends BookDetails {
  id: number;
  version: number;
  /** The name of its files under `DATA_DIR/covers`. */
  cover: string | null;
  addedAt: Instant;
  changedAt: Instant;
  /** The screen name of whoever saved it last; null for the command line. */
  changedBy: string | null;
}

export interface BookWithCopies extends Book {
  copies: Copy[];
}

/** A deleted book, with the copies that went with it. */
export interface FormerBook extends Book {
  copies: FormerCopy[];
}

import type { Instant } from '../../base/clock.js';
import type { Copy } from '../copies/copy.js';

/** What a librarian types, or a file says, about a book. */
export interface BookDetails {
  title: string;
  subtitle: string | null;
  /** In order, as shown on a cover. */
  authors: string[];
  publisher: string | null;
  /** Negative before the common era. */
  year: number | null;
  /** 13 digits. */
  isbn: string | null;
  /** A BCP 47 tag. */
  language: string | null;
  pages: number | null;
  series: string | null;
  /** Text, since there are numbers such as "2.5" and "1-3". */
  seriesNumber: string | null;
  tags: string[];
  description: string | null;
  callNumber: string | null;
  /** Imported columns that fit no field, by name. */
  extra: Record<string, string>;
}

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

export const NO_DETAILS: Omit<BookDetails, 'title'> = {
  subtitle: null,
  authors: [],
  publisher: null,
  year: null,
  isbn: null,
  language: null,
  pages: null,
  series: null,
  seriesNumber: null,
  tags: [],
  description: null,
  callNumber: null,
  extra: {},
};

/** In characters, but for the counts of `names` and `extraFields`. */
export const BOOK_LIMITS = {
  title: 1000,
  name: 300,
  description: 20_000,
  names: 200,
  seriesNumber: 30,
  barcode: 64,
  extraFields: 200,
} as const;

import type { Message } from '../base/errors.js';

export interface Row {
  /** Where it begins, counted as an editor or a spreadsheet does. */
  line: number;
  /** Untrimmed text, without the empty cells at the end. Dates of an xlsx file are ISO 8601. */
  cells: string[];
  /** What was wrong with it, and what was done about that. */
  warnings?: Message[];
}

export interface Sheet {
  format: 'csv' | 'tsv' | 'xlsx';
  /** Null for xlsx. */
  encoding: string | null;
  /** The worksheets of an xlsx file that hold something, and the one that is being read. */
  worksheets: string[];
  worksheet: string | null;
  /** A name for each column, which is empty where the file gives none. */
  header: string[];
  /** Null if the first row is data. */
  headerLine: number | null;
  /** What to tell about the file as a whole. */
  notes: Message[];
  /** The rows under the header that are not empty, some hundreds at a time. Can be read again. */
  batches(onProgress?: OnProgress): AsyncIterable<Row[]>;
}

/** Hears how much of the file has been read, from 0 to 1. */
export type OnProgress = (fraction: number) => void;

export interface SheetOptions {
  /** Tells the header from a title above it, and the right worksheet from the others. */
  isKnownHeader: (name: string) => boolean;
  /** Decides on a first row that the known names leave in doubt. Without it, a number does. */
  isHeader?: (cells: string[], below: string[][]) => boolean;
  /** These three overrule what is guessed. */
  encoding?: string;
  worksheet?: string;
  hasHeader?: boolean;
}

/** Numbers and text stay what they are; null is an empty cell. */
export type Cell = string | number | null;
export type Rows = Iterable<Cell[]> | AsyncIterable<Cell[]>;

export const MEBIBYTE = 2 ** 20;

/** In bytes, but for `columns`. */
export const FILE_LIMITS = {
  streamed: 1024 * MEBIBYTE,
  heldWhole: 100 * MEBIBYTE,
  unpacked: 1024 * MEBIBYTE,
  record: MEBIBYTE,
  columns: 1000,
} as const;

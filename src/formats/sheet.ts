import type { Message } from '../base/errors.js';

export interface Row {
  /** Its number as a spreadsheet shows it. For worksheets that are read as one, see `row-number.ts`. */
  line: number;
  /** Untrimmed text, without the empty cells at the end. A workbook's dates are ISO 8601. */
  cells: string[];
  /** What was wrong with it, and what was done about that. */
  warnings?: Message[];
}

export interface Sheet {
  format: 'csv' | 'tsv' | 'xlsx' | 'xls' | 'ods' | 'html';
  /** Null for a workbook. */
  encoding: string | null;
  /** The worksheets of a workbook that hold something, and the one that is being read. */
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
  /** Tells that two worksheets mean the same by different headings. */
  meaningOf?: (name: string) => string | undefined;
  /** Decides on a first row that the known names leave in doubt. Without it, a number does. */
  isHeader?: (cells: string[], below: string[][]) => boolean;
  /** These three overrule what is guessed. */
  encoding?: string;
  /** A worksheet's name, or `allWorksheets(…)`. */
  worksheet?: string;
  hasHeader?: boolean;
}

/**
 * The choice of all worksheets as one, with their names in a last column of this heading. No
 * worksheet's own name can hold an asterisk.
 */
export const allWorksheets = (heading: string): string => `*${heading}`;

/** Merged cells: from line `top` to line `bottom`, and between two columns counted from 0. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** Numbers and text stay what they are; null is an empty cell. */
export type Cell = string | number | null;
export type Rows = Iterable<Cell[]> | AsyncIterable<Cell[]>;

export const MEBIBYTE = 2 ** 20;

/** In bytes, but for `columns`, `merges` and `worksheets`. */
export const FILE_LIMITS = {
  streamed: 1024 * MEBIBYTE,
  heldWhole: 100 * MEBIBYTE,
  unpacked: 1024 * MEBIBYTE,
  record: MEBIBYTE,
  columns: 1000,
  merges: 500_000,
  worksheets: 200,
} as const;

import type { Instant } from '../../base/clock.js';
import type { Message } from '../../base/errors.js';
import type { BookDetails } from '../../catalogue/fields/book-fields.js';
import type { Trace } from '../matching/keys.js';
import type { Column, Format, ReadOptions } from '../reading/entry.js';

export const OUTCOMES = ['added', 'updated', 'skipped', 'failed'] as const;
export type Counted = (typeof OUTCOMES)[number];

export type ColumnReport = Omit<Column, 'examples'>;

/** How an import is going, or went. The four counts add up to `read`. */
export interface Summary extends Record<Counted, number> {
  format: Format;
  read: number;
  warnings: number;
  /** From 0 to 1. */
  progress: number;
  /** The first ranges of lines with each outcome, as first and last line. */
  lines: Record<Counted, [number, number][]>;
  notes: Message[];
  /** The file's column names, for the file of refused rows. */
  header: string[];
  /** Why it stopped before the end of the file. */
  error?: Message;
  /** Of a spreadsheet: which program wrote it, and where each column went. */
  program?: string;
  columns?: ColumnReport[];
  /** What undoing it had to leave, since it has been lent, edited or given more copies. */
  kept?: number;
}

export type ImportState = 'draft' | 'queued' | 'running' | 'done' | 'failed' | 'undoing' | 'undone';

export interface Import {
  id: number;
  state: ImportState;
  fileName: string;
  upload: string | null;
  options: ReadOptions;
  summary: Summary;
  startedBy: string | null;
  startedAt: Instant;
  changedAt: Instant;
}

export interface Problem {
  line: number;
  message: Message;
  /** Only a refused row has them. */
  cells?: string[];
}

/** What one transaction of an import did. */
export interface Changes {
  books: number[];
  copies: number[];
  /** With the version that the import made. */
  revised: { id: number; version: number; before: BookDetails }[];
  /** Those of books that were there before. */
  traces: Trace[];
}

const MOST_RANGES = 100;

export function emptySummary(format: Format): Summary {
  const lines = { added: [], updated: [], skipped: [], failed: [] };
  const counts = { read: 0, added: 0, updated: 0, skipped: 0, failed: 0, warnings: 0 };
  return { format, ...counts, progress: 0, lines, notes: [], header: [] };
}

/** The summary after some more rows. */
export function tally(before: Summary, rows: { line: number; outcome: Counted }[]): Summary {
  const summary = structuredClone(before);
  let previous = Math.max(0, ...OUTCOMES.map((outcome) => summary.lines[outcome].at(-1)?.[1] ?? 0));
  for (const { line, outcome } of rows) {
    if (!hasMoreLines(summary)) {
      const last = summary.lines[outcome].at(-1);
      if (last?.[1] === previous) last[1] = line;
      else summary.lines[outcome].push([line, line]);
    }
    previous = line;
    summary[outcome]++;
    summary.read++;
  }
  return summary;
}

/** Whether `lines` stops short of the end. */
export function hasMoreLines({ lines }: Summary): boolean {
  return OUTCOMES.some((outcome) => lines[outcome].length >= MOST_RANGES);
}

export function isUnderWay({ state }: Import): boolean {
  return state === 'queued' || state === 'running' || state === 'undoing';
}

import { TooLarge } from '../base/errors.js';
import { cleanLine } from '../base/text/clean.js';
import { hasStrays, mendStrays } from './decode.js';
import { unguard } from './formula-guard.js';
import { FILE_LIMITS, type Row, type SheetOptions } from './sheet.js';

/** How many rows that are not empty it takes to find the header. */
export const SAMPLE_ROWS = 50;

export interface Heading {
  header: string[];
  headerLine: number | null;
  /** The rows before this line are no data. */
  firstLine: number;
  knownNames: number;
  /** The rows of a header that takes more than one. */
  parts?: string[][];
}

/** Finds the header among the first rows, under any title and remarks. */
export function findHeading(sample: Row[], options: SheetOptions): Heading {
  const filled = sample.map((row) => row.cells.filter(isFilled).length);
  const known = sample.map((row) => new Set(row.cells.filter(options.isKnownHeader)).size);
  const usualWidth = filled.toSorted((a, b) => a - b)[Math.floor(filled.length / 2)] ?? 0;
  const firstFull = filled.findIndex((count) => count > usualWidth / 2);
  const knownNames = Math.max(0, ...known);
  const mostKnown = known.indexOf(knownNames);

  // One known word far down is rather a book called "Title" than a header.
  const isKnown = knownNames > 1 || (knownNames === 1 && mostKnown <= firstFull);
  const row = sample[isKnown && options.hasHeader !== false ? mostKnown : firstFull];
  if (!row) return { header: [], headerLine: null, firstLine: 1, knownNames: 0 };

  const hasHeader = options.hasHeader ?? (isKnown || !row.cells.some(isNumber));
  const below = sample.filter(({ line }) => line >= row.line);
  return {
    header: hasHeader ? row.cells.map(cleanLine) : widest(below).map(() => ''),
    headerLine: hasHeader ? row.line : null,
    firstLine: hasHeader ? row.line + 1 : row.line,
    knownNames: isKnown ? knownNames : 0,
  };
}

/** The rows that hold something, with their cells as their writer meant them. */
export function tidyRows(rows: Row[]): Row[] {
  return rows.filter((row) => {
    row.cells.length = row.cells.findLastIndex(isFilled) + 1;
    if (row.cells.length > FILE_LIMITS.columns) {
      throw new TooLarge('sheets.tooManyColumns', { line: row.line, limit: FILE_LIMITS.columns });
    }
    row.cells = row.cells.map(unguard);
    return row.cells.length > 0;
  });
}

export function mendRow(row: Row): void {
  const damaged = row.cells.find(hasStrays);
  if (damaged === undefined) return;
  const word = mendStrays(damaged.split(/[\s|]/).find(hasStrays) ?? '').slice(0, 60);
  row.cells = row.cells.map(mendStrays);
  (row.warnings ??= []).push({ key: 'sheets.row.strayBytes', values: { word } });
}

/** Leaves out the header and what is above it, and the header again where files were joined. */
export function dataRows(rows: Row[], { header, firstLine, parts = [] }: Heading): Row[] {
  const headers = [header, ...parts].filter((names) => names.length > 1);
  const repeatsHeader = ({ cells }: Row) =>
    headers.some(
      (names) =>
        cells.length === names.length && cells.every((cell, i) => cell.trim() === names[i]),
    );
  // A list pasted from a chat or a wiki ends in a code fence.
  const isFence = ({ cells }: Row) => cells.length === 1 && cells[0] === '```';
  return rows.filter((row) => row.line >= firstLine && !repeatsHeader(row) && !isFence(row));
}

function isFilled(cell: string): boolean {
  return cell !== '' && /[^\s\0\cZ]/.test(cell);
}

function isNumber(cell: string): boolean {
  return /^\s*\d[\d-]{2,}[\dX]\s*$/i.test(cell);
}

function widest(rows: Row[]): string[] {
  return rows.reduce<string[]>(
    (most, { cells }) => (cells.length > most.length ? cells : most),
    [],
  );
}

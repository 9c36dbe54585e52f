import { TooLarge } from '../base/errors.js';
import { cleanLine, firstCharacters } from '../base/text/clean.js';
import { hasStrays, mendStrays } from './decode.js';
import { unguard } from './formula-guard.js';
import { FILE_LIMITS, type Row, type SheetOptions } from './sheet.js';

/** How many rows that are not empty it takes to find the header. */
export const SAMPLE_ROWS = 50;

export interface Heading {
  header: string[];
  headerLine: number | null;
  /** Of a row that was passed over above the first, where no known header shows it to be a title. */
  passedOver?: string;
  /** The rows before this line are no data. */
  firstLine: number;
  knownNames: number;
  /** The rows of a header that takes more than one. */
  parts?: string[][];
}

/** Finds the header among the first rows, under any title and remarks. */
export function findHeading(sample: Row[], options: SheetOptions): Heading {
  const filled = sample.map((row) => row.cells.filter(isFilled).length);
  const known = sample.map((row) => countKnown(row, options));
  const usualWidth = filled.toSorted((a, b) => a - b)[Math.floor(filled.length / 2)] ?? 0;
  const firstFull = filled.findIndex((count) => count > usualWidth / 2);
  const knownNames = Math.max(0, ...known);
  const mostKnown = known.indexOf(knownNames);

  // A known word or two far down are rather a book called "Title" than a header.
  const isMostly = knownNames > 1 && knownNames * 2 >= (filled[mostKnown] ?? 0);
  const isKnown = knownNames > 2 || isMostly || (knownNames > 0 && mostKnown <= firstFull);
  const at = isKnown && options.hasHeader !== false ? mostKnown : firstFull;
  const candidate = sample[at];
  if (!candidate) return { header: [], headerLine: null, firstLine: 1, knownNames: 0 };

  const { isHeader = (cells) => isKnown || !cells.some(isNumber) } = options;
  const after = sample.slice(at + 1).map(({ cells }) => cells);
  const hasHeader =
    options.hasHeader ?? (knownNames > 2 || isMostly || isHeader(candidate.cells, after));
  // With no header, a first row may hold little. Only a lone cell that stands apart is a title.
  const isData = (row: Row, i: number) =>
    filled[i] !== 1 || (options.hasHeader === false && sample[i + 1]?.line === row.line + 1);
  const start = hasHeader ? at : sample.findIndex((row, i) => i === at || isData(row, i));
  const { line } = sample[start] ?? candidate;
  return {
    header: hasHeader ? candidate.cells.map(cleanLine) : widest(sample.slice(start)).map(() => ''),
    headerLine: hasHeader ? line : null,
    passedOver: hasHeader && isKnown ? undefined : sample[start - 1]?.cells.find(isFilled),
    firstLine: hasHeader ? line + 1 : line,
    knownNames: isKnown ? knownNames : 0,
  };
}

/** "Book" and "Shelf" can be values too, but then they stand among other things. */
function countKnown({ cells }: Row, { isKnownHeader }: SheetOptions): number {
  const known = new Set(cells.filter(isKnownHeader)).size;
  return known * 2 > cells.filter(isFilled).length || known > cells.filter(isNumber).length
    ? known
    : 0;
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

/** So that a first book or person is never lost in silence. */
function warnOfPassedOver(row: Row | undefined, heading: Heading): void {
  if (!row || heading.passedOver === undefined || row.line !== heading.firstLine) return;
  const text = firstCharacters(cleanLine(heading.passedOver), 60);
  (row.warnings ??= []).push({ key: 'sheets.row.passedOver', values: { text } });
}

export function mendRow(row: Row): void {
  const damaged = row.cells.find(hasStrays);
  if (damaged === undefined) return;
  const word = mendStrays(damaged.split(/[\s|]/).find(hasStrays) ?? '').slice(0, 60);
  row.cells = row.cells.map(mendStrays);
  (row.warnings ??= []).push({ key: 'sheets.row.strayBytes', values: { word } });
}

/** Leaves out the header and what is above it, and the header again where files were joined. */
export function dataRows(rows: Row[], heading: Heading): Row[] {
  const { header, firstLine, parts = [] } = heading;
  const headers = [header, ...parts].filter((names) => names.length > 1);
  const repeatsHeader = ({ cells }: Row) =>
    headers.some(
      (names) =>
        cells.length === names.length && cells.every((cell, i) => cell.trim() === names[i]),
    );
  // A list pasted from a chat or a wiki ends in a code fence.
  const isFence = ({ cells }: Row) => cells.length === 1 && cells[0] === '```';
  const data = rows.filter((row) => row.line >= firstLine && !repeatsHeader(row) && !isFence(row));
  warnOfPassedOver(data[0], heading);
  return data;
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

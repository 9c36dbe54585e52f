// A spreadsheet that expects another separator opens each row as one cell, and saves it in
// quotation marks: "Tides,""Ek, Bo"",2001".
import type { Row } from '../sheet.js';
import { createCsvParser } from './parser.js';

function split(cell: string, separator: string): string[] | undefined {
  const parser = createCsvParser(separator);
  const [row, another] = [...parser.write(cell), ...parser.end()];
  return another || row?.warnings ? undefined : row?.cells;
}

/** For a file whose header is quoted as well. */
export function unwrapRow(row: Row, separator: string): void {
  const [cell = ''] = row.cells;
  if (row.cells.length === 1) row.cells = split(cell, separator) ?? row.cells;
}

/** Among plain rows, "Eats, Shoots" may be a title alone: only quotation marks inside settle it. */
export function unwrapIfCertain(row: Row, separator: string, width: number): void {
  if (row.cells.length !== 1 || width < 2) return;
  const [cell = ''] = row.cells;
  const cells = cell.includes(separator) ? split(cell, separator) : undefined;
  if (!cells || cells.length < 2 || cells.length > width) return;
  if (cell.startsWith('"') || cell.includes(`${separator}"`)) row.cells = cells;
  else if (cells.length === width) (row.warnings ??= []).push({ key: 'sheets.row.oneCell' });
}

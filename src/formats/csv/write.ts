import type { Readable } from 'node:stream';
import { guard } from '../formula-guard.js';
import type { Cell, Rows } from '../sheet.js';
import { streamOfText } from '../text-stream.js';

export const CSV_TYPE = 'text/csv; charset=utf-8';

/** CSV that Excel opens as UTF-8, and in which no text is run as a formula. */
export function writeCsv(header: string[], rows: Rows): Readable {
  async function* lines(): AsyncGenerator<string> {
    yield `\ufeff${lineOf(header)}`;
    for await (const row of rows) yield lineOf(row);
  }
  return streamOfText(lines());
}

function lineOf(cells: Cell[]): string {
  return `${cells.map(fieldOf).join(',')}\r\n`;
}

function fieldOf(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = guard(cell);
  // Where Excel splits at semicolons, unquoted text could begin a new cell with a formula.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

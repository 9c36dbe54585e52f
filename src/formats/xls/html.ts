import { decodeHTML } from 'entities';
import { createCellSetter } from '../workbook/cells.js';
import type { WorksheetRow } from '../workbook/worksheet.js';

const TOKEN =
  /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1\s*>|$)|<(\/?)([a-z][\w:]*)([^<>]*)>|([^<]+|<)/gi;

interface OpenTable {
  rows: WorksheetRow[];
  /** For each column, the last line that a cell from above covers. */
  covered: number[];
  column: number;
  cell?: { column: number; text: string };
}

/** The rows of each table. SheetJS's own reader needs every end tag, and knows few entities. */
export function tablesIn(html: string): WorksheetRow[][] {
  const setCell = createCellSetter();
  const tables: WorksheetRow[][] = [];
  const open: OpenTable[] = [];

  function endCell(table: OpenTable): void {
    const row = table.rows.at(-1);
    if (row && table.cell) setCell(row, table.cell.column, decodeHTML(table.cell.text).trim());
    table.cell = undefined;
  }

  for (const [, , isEnd, tag = '', attributes = '', text] of html.matchAll(TOKEN)) {
    const name = tag.toLowerCase();
    const table = open.at(-1);
    if (name === 'table' && !isEnd) {
      const rows: WorksheetRow[] = [];
      tables.push(rows);
      open.push({ rows, covered: [], column: 0 });
    } else if (table && /^(?:table|tr|td|th)$/.test(name)) {
      endCell(table);
      if (name === 'table') open.pop();
      else if (!isEnd && name === 'tr') beginRow(table);
      else if (!isEnd) beginCell(table, attributes);
    } else if (table?.cell) {
      table.cell.text += /^(?:br|p|div|li)$/.test(name)
        ? '\n'
        : (text?.replace(/[ \t\r\n]+/g, ' ') ?? '');
    }
  }
  open.forEach(endCell);
  return tables;
}

function beginRow(table: OpenTable): WorksheetRow {
  const row = { line: table.rows.length + 1, cells: [] };
  table.rows.push(row);
  table.column = 0;
  return row;
}

function beginCell(table: OpenTable, attributes: string): void {
  const row = table.rows.at(-1) ?? beginRow(table);
  while ((table.covered[table.column] ?? 0) >= row.line) table.column++;
  const left = table.column;
  const right = left + spanOf(/colspan\s*=\s*["']?(\d{1,3})/i, attributes) - 1;
  const bottom = row.line + spanOf(/rowspan\s*=\s*["']?(\d{1,5})/i, attributes) - 1;
  if (right > left || bottom > row.line)
    (row.merges ??= []).push({ top: row.line, bottom, left, right });
  for (; table.column <= right; table.column++) table.covered[table.column] = bottom;
  table.cell = { column: left, text: '' };
}

function spanOf(pattern: RegExp, attributes: string): number {
  return Number(pattern.exec(attributes)?.[1]) || 1;
}

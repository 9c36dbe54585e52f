import { TooLarge } from '../../base/errors.js';
import { FILE_LIMITS, MEBIBYTE, type Merge, type Row } from '../sheet.js';
import type { WorksheetRow } from './worksheet.js';

/** In characters: one long cell must not grow into gigabytes. */
const REPEATED = { perRow: 2000, atOnce: 4 * MEBIBYTE };

/**
 * Repeats a value down the rows that its cell is merged across. It is given only rows that hold
 * something, so a book that is two rows high stays one book.
 */
export function createMergeFiller(firstLine: number): (row: WorksheetRow) => Row {
  const open = new Map<number, { text: string; bottom: number }>();
  let allowance = REPEATED.atOnce;
  return ({ merges, ...row }) => {
    allowance = Math.min(allowance + REPEATED.perRow, REPEATED.atOnce);
    for (const [column, { text, bottom }] of open) {
      if (bottom < row.line) open.delete(column);
      else if (!row.cells[column]) {
        while (row.cells.length < column) row.cells.push('');
        row.cells[column] = text;
        allowance -= text.length;
      }
    }
    if (allowance < 0) throw new TooLarge('sheets.tooComplex');
    for (const { left, bottom } of row.line < firstLine ? [] : (merges ?? [])) {
      const text = row.cells[left];
      if (text && bottom > row.line) open.set(left, { text, bottom });
    }
    return row;
  };
}

/** For the formats that list a worksheet's merges apart from its rows. */
export function byTopLine(merges: Merge[]): Map<number, Merge[]> {
  const lines = new Map<number, Merge[]>();
  for (const merge of merges) {
    const found = lines.get(merge.top);
    if (!found) lines.set(merge.top, [merge]);
    else if (found.length < FILE_LIMITS.columns) found.push(merge);
  }
  return lines;
}

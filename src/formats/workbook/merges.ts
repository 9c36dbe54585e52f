import { TooLarge } from '../../base/errors.js';
import { FILE_LIMITS, type Merge, type Row } from '../sheet.js';
import type { WorksheetRow } from './worksheet.js';

/**
 * Repeats a value down the rows that its cell is merged across. It is given only rows that hold
 * something, so a book that is two rows high stays one book.
 */
export function createMergeFiller(firstLine: number): (row: WorksheetRow) => Row {
  const open = new Map<number, { text: string; bottom: number }>();
  return ({ merges, ...row }) => {
    let size = 0;
    for (const [column, { text, bottom }] of open) {
      if (bottom < row.line) open.delete(column);
      else if (!row.cells[column]) {
        while (row.cells.length < column) row.cells.push('');
        row.cells[column] = text;
        size += text.length;
      }
    }
    if (size > FILE_LIMITS.record) throw new TooLarge('sheets.recordTooLong', { line: row.line });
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

import { TooLarge } from '../../base/errors.js';
import { withoutColours } from '../colour-codes.js';
import { FILE_LIMITS, type Row } from '../sheet.js';

const DAY = 86_400_000;
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
const LAST_DAY = 2_958_465;

/** Puts text into the cells of one row after another, within a row's limits. */
export function createCellSetter(): (row: Row, column: number, text: string) => void {
  let current: Row | undefined;
  let size = 0;
  return (row, column, text) => {
    if (text === '') return;
    const { line } = row;
    size = (row === current ? size : 0) + text.length;
    current = row;
    if (size > FILE_LIMITS.record) throw new TooLarge('sheets.recordTooLong', { line });
    if (column >= FILE_LIMITS.columns) {
      throw new TooLarge('sheets.tooManyColumns', { line, limit: FILE_LIMITS.columns });
    }
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = withoutColours(text);
  };
}

export function reportError(row: Row, value: string): void {
  const warnings = (row.warnings ??= []);
  if (warnings.length >= FILE_LIMITS.columns) return;
  warnings.push({ key: 'sheets.row.formulaError', values: { value: value.slice(0, 60) } });
}

/** An Excel number format without its literal text, colours and conditions. */
export function bareFormat(code: string): string {
  return code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
}

/** `format` is a `bareFormat`. It tells a date, and the zeros in front of a barcode. */
export function numberText(number: number, format = '', countsFrom1904 = false): string {
  if (/[dy]/i.test(format) && !/standard/i.test(format) && number >= 0 && number < LAST_DAY) {
    const time = (countsFrom1904 ? EPOCH_1904 : EPOCH_1900) + number * DAY;
    return dateText(new Date(Math.round(time / 1000) * 1000).toISOString());
  }
  // Excel keeps 15 digits; what follows is the noise of binary fractions.
  const digits = String(Number(number.toPrecision(15)));
  return /^0+$/.test(format) && /^\d+$/.test(digits) ? digits.padStart(format.length, '0') : digits;
}

export function dateText(iso: string): string {
  return iso.slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}

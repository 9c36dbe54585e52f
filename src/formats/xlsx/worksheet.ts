import { TooLarge } from '../../base/errors.js';
import { decode } from '../decode.js';
import { tidyRows } from '../header.js';
import { FILE_LIMITS, type Row } from '../sheet.js';
import { type Attributes, createXmlReader } from '../xml.js';
import { createTextGatherer, type Workbook } from './workbook.js';

const DAY = 86_400_000;
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
const LAST_DAY = 2_958_465;

/** The rows of one worksheet that hold something. A formula gives its last result. */
export async function* readWorksheet(
  xml: AsyncIterable<Buffer>,
  workbook: Workbook,
): AsyncGenerator<Row[]> {
  const inline = createTextGatherer();
  const rows: Row[] = [];
  let row: Row = { line: 0, cells: [] };
  let rowSize = 0;
  let cell: Attributes = {};
  let column = -1;
  let value = '';

  function addCell(): void {
    const text = inline.take() || textOf(value, cell, workbook);
    if (cell.t === 'e') {
      (row.warnings ??= []).push({ key: 'sheets.row.formulaError', values: { value } });
    }
    if (text === '') return;
    const { line } = row;
    rowSize += text.length;
    if (rowSize > FILE_LIMITS.record) throw new TooLarge('sheets.recordTooLong', { line });
    if (column >= FILE_LIMITS.columns) {
      throw new TooLarge('sheets.tooManyColumns', { line, limit: FILE_LIMITS.columns });
    }
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = text;
  }

  const reader = createXmlReader({
    open(name, attributes, line) {
      if (name === 'c') {
        cell = attributes;
        column = columnOf(attributes.r) ?? column + 1;
        value = '';
      } else if (name === 'row') {
        row = { line: Number(attributes.r) || row.line + 1, cells: [] };
        rowSize = 0;
        column = -1;
      } else inline.open(name, attributes, line);
    },
    close(name, text) {
      if (name === 'v') value = text;
      else if (name === 'c') addCell();
      else if (name === 'row') rows.push(row);
      else inline.close(name, text);
    },
  });
  for await (const text of decode(xml, 'utf-8')) {
    reader.write(text);
    yield tidyRows(rows.splice(0));
  }
  reader.end();
}

function columnOf(reference = ''): number | undefined {
  const letters = /^[A-Z]+/.exec(reference)?.[0];
  if (!letters) return undefined;
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function textOf(
  value: string,
  { t: type = 'n', s: style }: Attributes,
  workbook: Workbook,
): string {
  if (value === '' || type === 'e') return '';
  if (type === 's') return workbook.sharedStrings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return value;

  const format = workbook.formats[Number(style ?? 0)] ?? '';
  if (/[dy]/i.test(format) && !/standard/i.test(format) && number >= 0 && number < LAST_DAY) {
    const time = (workbook.countsFrom1904 ? EPOCH_1904 : EPOCH_1900) + number * DAY;
    const iso = new Date(Math.round(time / 1000) * 1000).toISOString();
    return iso.slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
  }
  // Excel keeps 15 digits; what follows is the noise of binary fractions.
  const digits = String(Number(number.toPrecision(15)));
  return /^0+$/.test(format) && /^\d+$/.test(digits) ? digits.padStart(format.length, '0') : digits;
}

import { decode } from '../decode.js';
import type { Merge } from '../sheet.js';
import { createCellSetter, numberText, reportError } from '../workbook/cells.js';
import type { WorksheetRow } from '../workbook/worksheet.js';
import { type Attributes, createXmlReader } from '../xml.js';
import { createTextGatherer, type Workbook } from './workbook.js';

/** The rows of one worksheet. A formula gives its last result. */
export async function* readWorksheet(
  xml: AsyncIterable<Buffer>,
  workbook: Workbook,
  merges: Map<number, Merge[]>,
): AsyncGenerator<WorksheetRow[]> {
  const inline = createTextGatherer();
  const setCell = createCellSetter();
  const rows: WorksheetRow[] = [];
  let row: WorksheetRow = { line: 0, cells: [] };
  let cell: Attributes = {};
  let column = -1;
  let value = '';

  function addCell(): void {
    if (cell.t === 'e') reportError(row, value);
    setCell(row, column, inline.take() || textOf(value, cell, workbook));
  }

  const reader = createXmlReader({
    open(name, attributes, line) {
      if (name === 'c') {
        cell = attributes;
        column = columnOf(attributes.r) ?? column + 1;
        value = '';
      } else if (name === 'row') {
        row = { line: Number(attributes.r) || row.line + 1, cells: [] };
        if (merges.has(row.line)) row.merges = merges.get(row.line);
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
    yield rows.splice(0);
  }
  reader.end();
}

export function columnOf(reference = ''): number | undefined {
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
  return numberText(number, workbook.formats[Number(style ?? 0)], workbook.countsFrom1904);
}

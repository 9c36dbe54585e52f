import { TooLarge } from '../../base/errors.js';
import { decode } from '../decode.js';
import { MEBIBYTE } from '../sheet.js';
import { createCellSetter, reportError } from '../workbook/cells.js';
import type { WorksheetRow } from '../workbook/worksheet.js';
import { type Attributes, createXmlReader } from '../xml.js';
import { countOf, createParagraphs, textOf } from './cell.js';

const BATCH_ROWS = 500;
const LAST_LINE = 2 ** 21;
/** How far repeats may outgrow the XML: in characters, with ten more for each cell. */
const MAX_REPEATED = 4 * MEBIBYTE;
/** Empty rows are written once, with a count, so a real table has no long stretch of them. */
const MAX_IDLE = 16 * MEBIBYTE;

/** The rows of one `table:table` element. */
export async function* readTable(xml: AsyncIterable<Buffer>): AsyncGenerator<WorksheetRow[]> {
  const paragraphs = createParagraphs();
  const setCell = createCellSetter();
  const rows: WorksheetRow[] = [];
  let row: WorksheetRow = { line: 1, cells: [] };
  let cell: Attributes | undefined;
  let [depth, cellDepth, column, height] = [0, 0, 0, 1];
  let [allowance, idle] = [MAX_REPEATED, 0];

  function spend(size: number): void {
    allowance -= size;
    if (allowance < 0) throw new TooLarge('sheets.tooComplex');
  }

  function addCell(attributes: Attributes, isCovered: boolean): void {
    const shown = paragraphs.take();
    const isError = attributes['calcext:value-type'] === 'error';
    if (isError) reportError(row, shown);
    const text = isError || isCovered ? '' : textOf(attributes, shown);
    const count = countOf(attributes['table:number-columns-repeated']);
    for (let i = 0; text && i < count; i++) {
      setCell(row, column + i, text);
      spend(text.length + 10);
      const bottom = row.line + countOf(attributes['table:number-rows-spanned']) - 1;
      const right = column + i + countOf(attributes['table:number-columns-spanned']) - 1;
      if (bottom === row.line && right === column + i) continue;
      (row.merges ??= []).push({ top: row.line, bottom, left: column + i, right });
    }
    column += count;
  }

  function addRow(): void {
    const { line, cells } = row;
    if (cells.some((text) => /\S/.test(text))) {
      if (line + height > LAST_LINE) throw new TooLarge('sheets.tooComplex');
      spend(height > 1 ? height * (cells.join('').length + 10 * cells.length) : cells.length);
      for (let i = 0; i < height; i++) rows.push({ ...row, line: line + i, cells: [...cells] });
    }
    row = { line: line + height, cells: [] };
    column = 0;
  }

  const reader = createXmlReader({
    text: paragraphs.text,
    open(name, attributes) {
      depth++;
      if (cell) paragraphs.open(name, attributes);
      else if (name === 'table-row') height = countOf(attributes['table:number-rows-repeated']);
      else if (name.endsWith('table-cell')) [cell, cellDepth] = [attributes, depth];
    },
    close(name) {
      if (cell && depth > cellDepth) paragraphs.close();
      else if (cell) {
        addCell(cell, name === 'covered-table-cell');
        cell = undefined;
      } else if (name === 'table-row') addRow();
      depth--;
    },
  });
  for await (const text of decode(xml, 'utf-8')) {
    allowance = Math.min(allowance + 2 * text.length, MAX_REPEATED);
    reader.write(text);
    idle = rows.length > 0 ? 0 : idle + text.length;
    if (idle > MAX_IDLE) throw new TooLarge('sheets.tooComplex');
    while (rows.length > 0) yield rows.splice(0, BATCH_ROWS);
  }
  reader.end();
}

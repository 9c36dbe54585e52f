import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { NotFound } from '../../base/errors.js';
import type { Barcode } from './barcode.js';
import type { SheetLayout } from './schema.js';
import { labelsPerSheet } from './sheets.js';

/** A browser's print preview labours with many more. */
const SHEETS_AT_ONCE = 20;

export interface Label {
  lines: string[];
  /** What a scanner should read. A spine label has none. */
  code: string | undefined;
  barcode: Barcode | undefined;
}

/** As many of the labels that were asked for as are printed in one go. */
export interface PrintBatch {
  number: number;
  isLast: boolean;
  /** Of all batches. */
  total: number;
  sheetCount: number;
  /** The number of this batch's first sheet. */
  firstSheet: number;
  /** A null is a label that is left blank. */
  sheets: (Label | null)[][];
  /** The codes that got no barcode. */
  undrawn: string[];
}

interface Source<T> {
  total: number;
  read(offset: number, limit: number): Promise<T[]>;
  draw(item: T): Promise<Label>;
}

export async function fillBatch<T>(
  { sheet, start }: SheetLayout,
  number: number,
  source: Source<T>,
): Promise<PrintBatch> {
  const { total } = source;
  const size = labelsPerSheet(sheet);
  const sheetCount = total && Math.ceil((start - 1 + total) / size);
  const sheetsBefore = (number - 1) * SHEETS_AT_ONCE;
  if (sheetsBefore >= sheetCount) throw new NotFound('labels.nothingLeft');

  const blanks = number === 1 ? start - 1 : 0;
  const offset = Math.max(0, sheetsBefore * size - (start - 1));
  const positions = Array<Label | null>(blanks).fill(null);
  for (const item of await source.read(offset, SHEETS_AT_ONCE * size - blanks)) {
    positions.push(await source.draw(item));
    await yieldToEventLoop();
  }

  return {
    number,
    total,
    sheetCount,
    isLast: sheetsBefore + SHEETS_AT_ONCE >= sheetCount,
    firstSheet: sheetsBefore + 1,
    sheets: Array.from({ length: Math.ceil(positions.length / size) }, (_, i) =>
      positions.slice(i * size, (i + 1) * size),
    ),
    undrawn: positions.flatMap((label) => (label?.code && !label.barcode ? [label.code] : [])),
  };
}

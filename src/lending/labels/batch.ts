import { setImmediate as letOthersRun } from 'node:timers/promises';
import { NotFound } from '../../base/errors.js';
import type { Barcode } from './barcode.js';
import type { Layout } from './schema.js';
import { placesOn } from './sheets.js';

/** A browser's print preview labours with many more. */
const SHEETS_AT_ONCE = 20;

export interface Label {
  lines: string[];
  /** What a scanner should read. A spine label has none. */
  code?: string;
  barcode?: Barcode;
}

/** As many of the labels that were asked for as are printed in one go. */
export interface Batch {
  number: number;
  isLast: boolean;
  /** Of all batches. */
  total: number;
  sheetCount: number;
  /** The number of this batch's first sheet. */
  firstSheet: number;
  /** A null is a place that is left blank. */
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
  { sheet, start }: Layout,
  number: number,
  source: Source<T>,
): Promise<Batch> {
  const { total } = source;
  const size = placesOn(sheet);
  const sheetCount = total && Math.ceil((start - 1 + total) / size);
  const sheetsBefore = (number - 1) * SHEETS_AT_ONCE;
  if (sheetsBefore >= sheetCount) throw new NotFound('labels.nothingLeft');

  const blanks = number === 1 ? start - 1 : 0;
  const offset = Math.max(0, sheetsBefore * size - (start - 1));
  const places = Array<Label | null>(blanks).fill(null);
  for (const item of await source.read(offset, SHEETS_AT_ONCE * size - blanks)) {
    places.push(await source.draw(item));
    await letOthersRun();
  }

  return {
    number,
    total,
    sheetCount,
    isLast: sheetsBefore + SHEETS_AT_ONCE >= sheetCount,
    firstSheet: sheetsBefore + 1,
    sheets: Array.from({ length: Math.ceil(places.length / size) }, (_, i) =>
      places.slice(i * size, (i + 1) * size),
    ),
    undrawn: places.flatMap((label) => (label?.code && !label.barcode ? [label.code] : [])),
  };
}

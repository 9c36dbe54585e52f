import { dataRows, type Heading, SAMPLE_ROWS, tidyRows } from '../header.js';
import { type OnProgress, type Row, type SheetOptions } from '../sheet.js';
import { findWholeHeading } from '../two-line-header.js';
import { createMergeFiller } from './merges.js';
import type { Worksheet, WorksheetRow } from './worksheet.js';

/** A worksheet whose header has been found. */
export interface Table {
  name: string;
  heading: Heading;
  /** The heading's names, and an empty one for each further column. */
  header: string[];
  /** Whether a value of the first rows is merged across several. */
  hasMergedRows: boolean;
  batches(this: void, onProgress?: OnProgress): AsyncIterable<Row[]>;
}

/** Looks at the first rows. A worksheet that holds nothing is no table. */
export async function openTable(
  worksheet: Worksheet,
  options: SheetOptions,
): Promise<Table | undefined> {
  const sample = await firstRows(worksheet);
  const width = Math.max(0, ...sample.map((row) => row.cells.length));
  if (width === 0) return undefined;
  const merges = sample.flatMap((row) => row.merges ?? []);
  const heading = findWholeHeading(sample, options, merges);

  async function* batches(onProgress?: OnProgress): AsyncGenerator<Row[]> {
    const fill = createMergeFiller(heading.firstLine);
    for await (const rows of worksheet.rows(onProgress)) {
      yield dataRows(tidyRows(rows), heading).map(fill);
    }
  }

  const lines = sample.map(({ line }) => line).filter((line) => line >= heading.firstLine);
  const hasMergedRows = merges.some(
    ({ top, bottom }) => lines.includes(top) && lines.some((line) => line > top && line <= bottom),
  );
  const header = Array.from({ length: width }, (_, i) => heading.header[i] ?? '');
  return { name: worksheet.name, heading, header, hasMergedRows, batches };
}

async function firstRows(worksheet: Worksheet): Promise<WorksheetRow[]> {
  const rows: WorksheetRow[] = [];
  for await (const batch of worksheet.rows()) {
    if (rows.push(...tidyRows(batch).slice(0, SAMPLE_ROWS)) >= SAMPLE_ROWS) break;
  }
  return rows.slice(0, SAMPLE_ROWS);
}

import { Invalid, type Message } from '../../base/errors.js';
import { dataRows, findHeading, SAMPLE_ROWS } from '../header.js';
import type { OnProgress, Row, Sheet, SheetOptions } from '../sheet.js';
import type { FileSource } from '../source.js';
import { readWorkbook } from './workbook.js';
import { readWorksheet } from './worksheet.js';
import { openZip } from './zip.js';

export async function readXlsx(source: FileSource, options: SheetOptions): Promise<Sheet> {
  const { workbook, filled } = await survey(source, options);
  const worksheets = filled.map(({ name }) => name);
  if (worksheets.length === 0) throw new Invalid('sheets.empty');

  const chosen = options.worksheet
    ? filled.find(({ name }) => name === options.worksheet)
    : filled.reduce((a, b) => (b.heading.knownNames > a.heading.knownNames ? b : a));
  if (!chosen) {
    const values = { name: options.worksheet ?? '', names: worksheets.join(', ') };
    throw new Invalid('sheets.unknownWorksheet', values);
  }
  const { name, path, heading, width } = chosen;

  async function* batches(onProgress?: OnProgress): AsyncGenerator<Row[]> {
    const zip = await openZip(source.file);
    try {
      for await (const rows of readWorksheet(zip.read(path, onProgress), workbook)) {
        yield dataRows(rows, heading);
      }
    } finally {
      zip.close();
    }
  }

  const others = worksheets.filter((other) => other !== name).join(', ');
  const notes: Message[] = others
    ? [{ key: 'sheets.note.worksheet', values: { name, others } }]
    : [];
  const header = Array.from({ length: width }, (_, i) => heading.header[i] ?? '');
  const { headerLine } = heading;
  return {
    format: 'xlsx',
    encoding: null,
    worksheets,
    worksheet: name,
    header,
    headerLine,
    notes,
    batches,
  };
}

/** Looks at the first rows of each worksheet. */
async function survey(source: FileSource, options: SheetOptions) {
  const zip = await openZip(source.file);
  try {
    const workbook = await readWorkbook(zip);
    const filled = [];
    for (const worksheet of workbook.worksheets) {
      const sample = await firstRows(readWorksheet(zip.read(worksheet.path), workbook));
      const width = Math.max(0, ...sample.map((row) => row.cells.length));
      if (width > 0) filled.push({ ...worksheet, width, heading: findHeading(sample, options) });
    }
    return { workbook, filled };
  } finally {
    zip.close();
  }
}

async function firstRows(batches: AsyncIterable<Row[]>): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const batch of batches) {
    if (rows.push(...batch) >= SAMPLE_ROWS) break;
  }
  return rows.slice(0, SAMPLE_ROWS);
}

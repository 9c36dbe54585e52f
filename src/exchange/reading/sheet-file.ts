import { type DayOrder, dayOrderOf, dayOrderUnder } from '../../base/text/written-day.js';
import { openSheet } from '../../formats/read-sheet.js';
import type { OnProgress, Sheet } from '../../formats/sheet.js';
import type { PathOrBytes } from '../../formats/source.js';
import { cellMender } from './cells.js';
import { isHeader, notesOnFirstRow } from './columns/first-row.js';
import { PREVIEW_ROWS, type BookFile, type Entry, type ReadOptions } from './entry.js';
import { isHeading, matchName, nameKey } from './header-names.js';
import { choicesIn, mapColumns } from './mapping.js';
import { surveySheet } from './names/survey.js';
import { namesOfHeadless, programOf } from './programs.js';
import { rowReader } from './row-reader.js';
import { columnName } from './row.js';

const SAMPLE_ROWS = 300;
const WORKBOOKS: Sheet['format'][] = ['xlsx', 'xls', 'ods'];

export async function openSheetFile(file: PathOrBytes, options: ReadOptions): Promise<BookFile> {
  const { remembered, ownFields = [] } = options;
  const hasHeader = options.hasHeader ?? remembered?.hasHeader;
  // Whoever maps a column by its name has seen it in the first row.
  const mapped = Object.keys(options.mapping ?? {})
    .filter((name) => !/^\d+$/.test(name))
    .map(nameKey);
  const isKnownHeader = (name: string) =>
    isHeading(name) || (mapped.length > 0 && mapped.includes(nameKey(name)));
  const meaningOf = (name: string) => matchName(name)?.field;
  const sheet = await openSheet(file, {
    ...options,
    hasHeader,
    isKnownHeader,
    isHeader,
    meaningOf,
  });
  const sample = await firstRows(sheet);
  const header = (sheet.headerLine === null && namesOfHeadless(sample)) || sheet.header;
  const program = programOf(header);
  const names = namesOf(header, sample, options);
  const { columns, notes } = mapColumns(names, sample.map(cellMender()), program, options);
  const days = columns.flatMap(({ target }, i) => (target === 'due' || target === 'lent' ? i : []));

  async function* batches(onProgress?: OnProgress): AsyncGenerator<Entry[]> {
    const headed = days.map((i) => dayOrderUnder(names[i])).find(Boolean);
    const dayOrder = headed ?? (days.length > 0 ? await findDayOrder(sheet, days) : undefined);
    const conventions = await surveySheet(sheet, columns, program);
    const { keepExtra, ownKinds } = options;
    const read = rowReader({
      columns,
      sample,
      program,
      keepExtra,
      ownFields,
      ownKinds,
      dayOrder,
      conventions,
      prices: {
        currency: options.currency,
        hasTrueNumbers: WORKBOOKS.includes(sheet.format),
        isZeroNoPrice: program.marks.length > 0 && program.scope !== 'dustjacket',
      },
    });
    let isFirst = true;
    for await (const rows of sheet.batches(onProgress)) {
      // A preview runs on the main thread, and needs only a few rows.
      if (isFirst && rows.length > PREVIEW_ROWS) yield rows.splice(0, PREVIEW_ROWS).map(read);
      isFirst = false;
      yield rows.map(read);
    }
  }

  const [firstRow = [], ...below] = sheet.headerLine === null ? sample : [sheet.header, ...sample];
  if (hasHeader === undefined && program.marks.length === 0 && mapped.length === 0) {
    notes.unshift(...notesOnFirstRow(firstRow, below, sheet.headerLine !== null));
  }
  if (hasHeader !== options.hasHeader || columns.some(({ reason }) => reason === 'remembered')) {
    notes.unshift({ key: 'exchange.note.remembered' });
  }
  const choices = choicesIn(columns, hasHeader);
  return {
    format: program.format ?? sheet.format,
    notes: [...sheet.notes, ...notes],
    sheet: { ...sheet, columns, ownFields, program: program.name, firstRow, choices },
    batches,
  };
}

/** A row may be longer than the header, and its last cells can be mapped too. */
function namesOf(header: string[], sample: string[][], options: ReadOptions): string[] {
  const numbers = Object.keys({ ...options.remembered?.mapping, ...options.mapping }).map(Number);
  const used = Math.max(0, ...sample.map((cells) => cells.length));
  const length = Math.max(header.length, ...numbers.filter((number) => number <= used));
  return Array.from({ length }, (_, i) => header[i] || columnName(i));
}

async function firstRows(sheet: Sheet): Promise<string[][]> {
  let sample: string[][] = [];
  let size = 0;
  for await (const rows of sheet.batches()) {
    sample = sample.concat(rows.map((row) => row.cells));
    size += rows[0]?.cells.join('').length ?? 0;
    if (sample.length >= SAMPLE_ROWS || size > 1_000_000) break;
  }
  return sample.slice(0, SAMPLE_ROWS);
}

/** One 25/03/2026 in a column settles its 03/04/2026, unless another date says the opposite. */
async function findDayOrder(sheet: Sheet, columns: number[]): Promise<DayOrder | undefined> {
  const orders = new Set<DayOrder | undefined>();
  for await (const rows of sheet.batches()) {
    for (const { cells } of rows) for (const i of columns) orders.add(dayOrderOf(cells[i] ?? ''));
  }
  orders.delete(undefined);
  return orders.size === 1 ? [...orders][0] : undefined;
}

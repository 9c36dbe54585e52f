import type { Message } from '../../base/errors.js';
import { openSheet } from '../../formats/read-sheet.js';
import type { OnProgress, Row, Sheet } from '../../formats/sheet.js';
import type { PathOrBytes } from '../../formats/source.js';
import { type DayOrder, dayOrderOf } from './dates.js';
import { PREVIEW_ROWS, type BookFile, type Column, type Entry, type ReadOptions } from './entry.js';
import { matchName } from './header-names.js';
import { isPrivate, mapColumns } from './mapping.js';
import { surveySheet } from './names/survey.js';
import { programOf } from './programs.js';
import { toEntry } from './record.js';
import { columnName, draftOfRow } from './row.js';

const SAMPLE_ROWS = 300;

export async function openSheetFile(file: PathOrBytes, options: ReadOptions): Promise<BookFile> {
  const isKnownHeader = (name: string) => matchName(name) !== undefined;
  const meaningOf = (name: string) => matchName(name)?.field;
  const sheet = await openSheet(file, { ...options, isKnownHeader, meaningOf });
  const program = programOf(sheet.header);
  const sample = await firstRows(sheet);
  const names = sheet.header.map((name, i) => name || columnName(i));
  const columns = mapColumns(names, sample, program, options);
  const indexOf = (target: Column['target']) =>
    columns.findIndex((column) => column.target === target);

  async function* batches(onProgress?: OnProgress): AsyncGenerator<Entry[]> {
    const dayOrder = await findDayOrder(
      sheet,
      [indexOf('lent'), indexOf('due')].filter((i) => i >= 0),
    );
    const commas = await surveySheet(sheet, columns, program.commas);
    const read = (row: Row) =>
      toEntry(draftOfRow(row.cells, columns, program, commas), row, {
        dayOrder,
        isMended: names[0] === 'refused_line',
        ignoresUnknownColumns: options.keepExtra === false,
      });
    let isFirst = true;
    for await (const rows of sheet.batches(onProgress)) {
      // A preview runs on the main thread, and needs only a few rows.
      if (isFirst && rows.length > PREVIEW_ROWS) yield rows.splice(0, PREVIEW_ROWS).map(read);
      isFirst = false;
      yield rows.map(read);
    }
  }

  const notes = [...sheet.notes, ...privacyNotes(columns)];
  return { format: program.format ?? sheet.format, notes, sheet: { ...sheet, columns }, batches };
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
  if (columns.length === 0) return undefined;
  const orders = new Set<DayOrder | undefined>();
  for await (const rows of sheet.batches()) {
    for (const { cells } of rows) for (const i of columns) orders.add(dayOrderOf(cells[i] ?? ''));
  }
  orders.delete(undefined);
  return orders.size === 1 ? [...orders][0] : undefined;
}

function privacyNotes(columns: Column[]): Message[] {
  const names = columns
    .filter(
      ({ name, target, examples }) => target === 'ignore' && isPrivate(name) && examples.length > 0,
    )
    .map(({ name }) => name);
  return names.length > 0
    ? [{ key: 'exchange.note.private', values: { columns: names.join(', ') } }]
    : [];
}

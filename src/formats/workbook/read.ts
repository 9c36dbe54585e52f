import { Invalid, type Message, TooLarge } from '../../base/errors.js';
import { allWorksheets, FILE_LIMITS, type Sheet, type SheetOptions } from '../sheet.js';
import { headingNotes } from '../two-line-header.js';
import { areAlike, joinTables } from './join.js';
import { openTable, type Table } from './table.js';
import type { Worksheet } from './worksheet.js';

const ALL = allWorksheets('');

/** The worksheet that is asked for, or all that are alike, or else the likeliest. */
export async function readWorksheets(
  format: Sheet['format'],
  all: Iterable<Worksheet> | AsyncIterable<Worksheet>,
  options: SheetOptions,
): Promise<Sheet> {
  const tables: Table[] = [];
  for await (const worksheet of all) {
    const table = await openTable(worksheet, options);
    if (table) tables.push(table);
  }
  if (tables.length === 0) throw new Invalid('sheets.empty');
  const worksheets = tables.map(({ name }) => name);

  const wanted = options.worksheet ?? '';
  const isAll = wanted.startsWith(ALL);
  const main =
    wanted && !isAll
      ? tables.find(({ name }) => name === wanted)
      : tables.reduce((a, b) => (b.heading.knownNames > a.heading.knownNames ? b : a));
  if (!main) throw new Invalid('sheets.unknownWorksheet', { name: wanted, names: namesOf(tables) });
  if (isAll && tables.length > FILE_LIMITS.worksheets) {
    throw new TooLarge('sheets.tooManyWorksheets', { limit: FILE_LIMITS.worksheets });
  }

  const alike = tables.filter((table) => table === main || areAlike(main, table, options));
  const { header, batches } = isAll
    ? joinTables(alike, worksheets, wanted.slice(ALL.length), options)
    : main;
  const notes = isAll ? notesOnAll(tables, alike) : notesOnOne(tables, alike, main);
  notes.push(...headingNotes(main.heading));
  if ((isAll ? alike : [main]).some((table) => table.hasMergedRows)) {
    notes.push({ key: 'sheets.note.merged' });
  }
  const { headerLine } = main.heading;
  const worksheet = isAll ? wanted : main.name;
  return { format, encoding: null, worksheets, worksheet, header, headerLine, notes, batches };
}

function notesOnOne(tables: Table[], alike: Table[], main: Table): Message[] {
  const besides = (list: Table[]) => namesOf(list.filter((table) => table !== main));
  return [
    ...noteOn('sheets.note.worksheet', besides(tables), { name: main.name }),
    ...noteOn('sheets.note.alike', besides(alike)),
  ];
}

function notesOnAll(tables: Table[], alike: Table[]): Message[] {
  return [
    { key: 'sheets.note.together', values: { names: namesOf(alike) } },
    ...noteOn('sheets.note.unlike', namesOf(tables.filter((table) => !alike.includes(table)))),
  ];
}

function noteOn(key: string, others: string, values: Message['values'] = {}): Message[] {
  return others ? [{ key, values: { ...values, others } }] : [];
}

function namesOf(tables: Table[]): string {
  return tables.map(({ name }) => name).join(', ');
}

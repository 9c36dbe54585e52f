import { TooLarge } from '../../base/errors.js';
import { fold } from '../../base/text/fold.js';
import { lineOn } from '../row-number.js';
import { FILE_LIMITS, type OnProgress, type Row, type SheetOptions } from '../sheet.js';
import type { Table } from './table.js';

const keyOf = (name: string) => fold(name).replace(/[^\p{L}\p{N}#]+/gu, '') || name;

/** For each name, the column of `header` that is called the same or else means the same, or -1. */
function matchColumns(names: string[], header: string[], { meaningOf }: SheetOptions): number[] {
  const found = names.map(() => -1);
  for (const key of [keyOf, (name: string) => meaningOf?.(name)]) {
    const free = header.map((name, column) => (found.includes(column) ? undefined : key(name)));
    names.forEach((name, i) => {
      const wanted = found[i] === -1 ? key(name) : undefined;
      const column = wanted === undefined ? -1 : free.indexOf(wanted);
      if (column < 0) return;
      found[i] = column;
      free[column] = undefined;
    });
  }
  return found;
}

/** Whether they share most headings of the narrower one; or, with no headings, their width. */
export function areAlike(a: Table, b: Table, options: SheetOptions): boolean {
  const [ours, theirs] = [a.header.filter(Boolean), b.header.filter(Boolean)];
  if (ours.length + theirs.length === 0) return a.header.length === b.header.length;
  const shared = matchColumns(theirs, ours, options).filter((column) => column >= 0);
  return shared.length > Math.min(ours.length, theirs.length) / 2;
}

/** The tables as one, whose last column holds their names under `nameHeading`. */
export function joinTables(
  tables: Table[],
  worksheets: string[],
  nameHeading: string,
  options: SheetOptions,
): Pick<Table, 'header' | 'batches'> {
  const header: string[] = [];
  const parts = tables.map((table) => {
    const columns = matchColumns(table.header, header, options).map((column, i) =>
      column >= 0 ? column : header.push(table.header[i] ?? '') - 1,
    );
    if (header.length >= FILE_LIMITS.columns) {
      const line = table.heading.headerLine ?? 1;
      throw new TooLarge('sheets.tooManyColumns', { line, limit: FILE_LIMITS.columns });
    }
    return { table, columns, index: worksheets.indexOf(table.name) };
  });

  async function* batches(onProgress?: OnProgress): AsyncGenerator<Row[]> {
    for (const [done, { table, columns, index }] of parts.entries()) {
      const move = (row: Row): Row => {
        const cells = [...header.map(() => ''), table.name];
        row.cells.forEach((cell, i) => {
          const column = columns[i];
          if (column === undefined) cells.push(cell);
          else cells[column] = cell;
        });
        return { ...row, line: lineOn(index, row.line), cells };
      };
      const onPart: OnProgress = (fraction) => onProgress?.((done + fraction) / parts.length);
      for await (const rows of table.batches(onPart)) yield rows.map(move);
    }
  }

  return { header: [...header, nameHeading], batches };
}

import * as XLSX from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel';
import { Invalid } from '../../base/errors.js';
import { bareFormat, createCellSetter, numberText, reportError } from '../workbook/cells.js';
import { byTopLine } from '../workbook/merges.js';
import type { WorksheetRow } from '../workbook/worksheet.js';

const OPTIONS = { dense: true, raw: true, cellNF: true, cellText: false, cellHTML: false };
// prettier-ignore
const ERRORS: Record<number, string> = {
  0: '#NULL!', 7: '#DIV/0!', 15: '#VALUE!', 23: '#REF!', 29: '#NAME?', 36: '#NUM!', 42: '#N/A',
};

/** Those that are not hidden, of an xls file or of SpreadsheetML. */
export function worksheetsIn(
  content: Buffer | string,
): { name: string; rows: Iterable<WorksheetRow> }[] {
  const workbook = parse(content);
  return workbook.SheetNames.filter((_, i) => !workbook.Workbook?.Sheets?.[i]?.Hidden).map(
    (name) => ({ name, rows: rowsOf(workbook, name) }),
  );
}

function parse(content: Buffer | string): XLSX.WorkBook {
  if (typeof content === 'string') return XLSX.read(content, { ...OPTIONS, type: 'string' });
  // Excel 95 wrote in a code page.
  XLSX.set_cptable(codePages);
  try {
    return XLSX.read(content, { ...OPTIONS, type: 'buffer', cellFormula: false });
  } catch (error) {
    if (/password|encrypt/i.test(String(error))) throw new Invalid('sheets.password');
    // Word's and Outlook's files have the same container, with no stream called Workbook or Book.
    throw /cannot find workbook/i.test(String(error)) ? new Invalid('sheets.document') : error;
  }
}

function* rowsOf(workbook: XLSX.WorkBook, name: string): Generator<WorksheetRow> {
  const sheet = workbook.Sheets[name];
  if (!sheet || sheet['!type'] === 'chart') return;
  const countsFrom1904 = Boolean(workbook.Workbook?.WBProps?.date1904);
  const setCell = createCellSetter();
  const merges = byTopLine(
    (sheet['!merges'] ?? []).map(({ s, e }) => {
      return { top: s.r + 1, bottom: e.r + 1, left: s.c, right: e.c };
    }),
  );

  for (const [index, cells] of Object.entries(sheet['!data'] ?? [])) {
    const line = Number(index) + 1;
    const row: WorksheetRow = { line, cells: [], merges: merges.get(line) };
    cells?.forEach((cell, column) => {
      if (cell?.t === 'e') reportError(row, ERRORS[Number(cell.v)] ?? '#N/A');
      else if (cell) setCell(row, column, textOf(cell, countsFrom1904));
    });
    yield row;
  }
}

function textOf(
  { v: value = '', z: format = '' }: XLSX.CellObject,
  countsFrom1904: boolean,
): string {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value !== 'number') return String(value);
  return numberText(value, bareFormat(String(format)), countsFrom1904);
}

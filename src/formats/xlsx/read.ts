import type { OnProgress } from '../sheet.js';
import type { PathOrBytes } from '../source.js';
import { byTopLine } from '../workbook/merges.js';
import type { Worksheet, WorksheetRow } from '../workbook/worksheet.js';
import { readEntry, type Zip } from '../zip.js';
import { readMerges } from './merges.js';
import { readWorkbook } from './workbook.js';
import { readWorksheet } from './worksheet.js';

export async function xlsxWorksheets(file: PathOrBytes, zip: Zip): Promise<Worksheet[]> {
  const workbook = await readWorkbook(zip);
  const worksheets: Worksheet[] = [];
  let mergeCount = 0;
  for (const { name, path } of workbook.worksheets) {
    const merges = await readMerges(zip.read(path), mergeCount);
    mergeCount += merges.length;
    const lines = byTopLine(merges);
    const rows = (onProgress?: OnProgress): AsyncIterable<WorksheetRow[]> =>
      readWorksheet(readEntry(file, path, onProgress), workbook, lines);
    worksheets.push({ name, rows });
  }
  return worksheets;
}

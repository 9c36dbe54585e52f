import { Invalid } from '../base/errors.js';
import type { Sheet, SheetOptions } from './sheet.js';
import { openSource, type PathOrBytes } from './source.js';

/** What people bring in place of a spreadsheet, by its first bytes in hexadecimal. */
const OTHER_KINDS: [RegExp, string][] = [
  [/^d0cf11e0/, 'sheets.oldExcel'],
  [/^(?:1f8b|377abcaf|52617221)/, 'sheets.archive'],
  [/^(?:255044462d|7b5c727466)/, 'sheets.document'],
];
const MARKUP = /^\s*<(?:\?xml|!doctype|html|table)/i;

/**
 * Opens a CSV, TSV or xlsx file as people save it, whatever its name. Throws a `Refusal` that names
 * the cause if it cannot be read, as may its `batches` later. It holds no file open in between.
 */
export async function openSheet(file: PathOrBytes, options: SheetOptions): Promise<Sheet> {
  const source = await openSource(file);
  const start = source.head.toString('hex', 0, 8);
  if (/^504b0[35]/.test(start)) return (await import('./xlsx/read.js')).readXlsx(source, options);

  const other = OTHER_KINDS.find(([mark]) => mark.test(start));
  if (other) throw new Invalid(other[1]);
  if (MARKUP.test(source.head.toString('utf8', 0, 200))) throw new Invalid('sheets.document');
  return (await import('./csv/read.js')).readCsv(source, options);
}

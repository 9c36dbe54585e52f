import iconv from 'iconv-lite';
import { Invalid } from '../base/errors.js';
import { markedEncoding } from './encoding.js';
import type { Sheet, SheetOptions } from './sheet.js';
import { type FileSource, openSource, type PathOrBytes } from './source.js';
import { readWorksheets } from './workbook/read.js';

const ZIP = /^504b0[35]/;
/** The container of Excel 5 to 2003, or the first record of an older worksheet. */
const XLS = /^(?:d0cf11e0a1b11ae1|090[0248](?:04|06|08|10)00....1000)/;
/** What people bring in place of a spreadsheet, by its first bytes in hexadecimal. */
const OTHER_KINDS: [RegExp, string][] = [
  [/^(?:1f8b|377abcaf|52617221)/, 'sheets.archive'],
  [/^(?:255044462d|7b5c727466)/, 'sheets.document'],
];
/** The same, by its text. After a quotation mark, a citation may be just a cell's content. */
const OTHER_TEXTS: [RegExp, string][] = [
  [/^[^"]*?(?:^|\n)TY {1,2}- [A-Z]+ *\r?\n[A-Z][A-Z\d] {1,2}- /, 'sheets.ris'],
  [
    /^(?:[ \t]*(?:%[^\n]*|\r)?\n)*[ \t]*@[a-z]+ ?\{|^[^"]*?\n@[a-z]+ ?\{[^\s,]*,\s*[\w-]+\s*=/i,
    'sheets.bibtex',
  ],
  [/^\s*<\?xml/, 'sheets.document'],
];
const HTML =
  /^\s*(?:<\?xml[^<>]*>\s*)?(?:<!--[^<>]*>\s*)*<(?:!doctype html|(?:html|head|meta|body|style|div|table|h[1-4]|center)[\s>])/i;
const SPREADSHEET_ML =
  /^\s*<[^]{0,1000}<(?:\w+:)?Workbook\s[^<>]*urn:schemas-microsoft-com:office:spreadsheet|^\s*<Workbook\s/;

/**
 * Opens a text file or a workbook as people save it, whatever its name. Throws a `Refusal` that names
 * the cause if it cannot be read, as may its `batches` later. It holds no file open in between.
 */
export async function openSheet(file: PathOrBytes, options: SheetOptions): Promise<Sheet> {
  const source = await openSource(file);
  const start = source.head.toString('hex', 0, 8);
  if (ZIP.test(start)) return readZipped(source, options);
  if (XLS.test(start)) {
    const { wholeFile, xlsWorksheets } = await import('./xls/read.js');
    return readWorksheets('xls', await xlsWorksheets(await wholeFile(source), 'xls'), options);
  }

  const text = iconv.decode(source.head.subarray(0, 8192), markedEncoding(source.head) ?? 'utf-8');
  const markup = tableMarkupOf(text);
  if (markup) return (await import('./xls/markup.js')).readMarkup(source, markup, options);
  const other =
    OTHER_KINDS.find(([mark]) => mark.test(start)) ?? OTHER_TEXTS.find(([mark]) => mark.test(text));
  if (other) throw new Invalid(other[1]);
  return (await import('./csv/read.js')).readCsv(source, options);
}

/** Whether a text begins as a web page or as the XML of Excel 2003, and not as other XML. */
export function tableMarkupOf(start: string): 'html' | 'xml' | undefined {
  const text = start.slice(0, 4096);
  if (SPREADSHEET_ML.test(text)) return 'xml';
  return HTML.test(text) ? 'html' : undefined;
}

async function readZipped({ file }: FileSource, options: SheetOptions): Promise<Sheet> {
  const zip = await (await import('./zip.js')).openZip(file);
  try {
    if (zip.sizeOf('encrypted-package')) throw new Invalid('sheets.password');
    if (zip.sizeOf('content.xml')) {
      const { odsWorksheets } = await import('./ods/read.js');
      return await readWorksheets('ods', await odsWorksheets(file, zip), options);
    }
    const { xlsxWorksheets } = await import('./xlsx/read.js');
    return await readWorksheets('xlsx', await xlsxWorksheets(file, zip), options);
  } finally {
    zip.close();
  }
}

// Many programs' "xls" export is an HTML table, or the XML of Excel 2003.
import iconv from 'iconv-lite';
import { Invalid } from '../../base/errors.js';
import { detectEncoding, encodingNotes } from '../encoding.js';
import type { Sheet, SheetOptions } from '../sheet.js';
import type { FileSource } from '../source.js';
import { readWorksheets } from '../workbook/read.js';
import { wholeFile, xlsWorksheets } from './read.js';

const DECLARED = /<(?:\?xml|meta)[^<>]{0,200}(?:encoding|charset)=["']?(?!utf-)([\w-]+)/i;

export async function readMarkup(
  source: FileSource,
  kind: 'html' | 'xml',
  options: SheetOptions,
): Promise<Sheet> {
  const bytes = await wholeFile(source);
  const detected = await detectEncoding(source);
  const named = DECLARED.exec(source.head.toString('latin1'))?.[1] ?? '';
  // Valid Unicode outweighs a declaration, which templates often get wrong.
  const declared = !detected.startsWith('utf-') && iconv.encodingExists(named) ? named : undefined;
  const encoding = options.encoding ?? declared?.toLowerCase() ?? detected;
  if (!iconv.encodingExists(encoding)) throw new Invalid('sheets.unknownEncoding', { encoding });

  const text = iconv.decode(bytes, encoding);
  if (!/<(?:\w{1,20}:)?(?:t[dh]|cell)[\s>]/i.test(text)) throw new Invalid('sheets.document');
  const sheet = await readWorksheets(
    kind === 'xml' ? 'xls' : kind,
    await xlsWorksheets(text, kind),
    options,
  );
  const notes = options.encoding || declared ? [] : encodingNotes(encoding);
  return { ...sheet, encoding, notes: [...notes, ...sheet.notes] };
}

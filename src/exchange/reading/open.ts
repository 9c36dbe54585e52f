import { Invalid } from '../../base/errors.js';
import { decode } from '../../formats/decode.js';
import { detectEncoding, markedEncoding } from '../../formats/encoding.js';
import { tableMarkupOf } from '../../formats/read-sheet.js';
import { openSource, type PathOrBytes, type FileSource } from '../../formats/source.js';
import type { BookFile, ReadOptions } from './entry.js';
import { openJsonFile } from './json-file.js';
import { openMarcFile, openMarcXmlFile } from './marc-file.js';
import { openSheetFile } from './sheet-file.js';

const JSON_START = /^\s*(?:\[\s*[{\]]|\{\s*["}])/;
const XML_START = /^\s*<[?!a-z]/i;
const MARC_START = /^\s*\d{5}[a-z ][a-z].{3}[2 ][2 ]\d{5}.{7}\d{12}/s;

/** Recognises a file of books by its content. Throws a `Refusal` that says why it cannot be read. */
export async function openBookFile(
  file: PathOrBytes,
  options: ReadOptions = {},
): Promise<BookFile> {
  const source = await openSource(file);
  const marked = markedEncoding(source.head);
  const start = await firstText(source, marked ?? 'utf-8');

  if (MARC_START.test(start)) return openMarcFile(source, options);
  if (start.startsWith('=LDR ')) throw new Invalid('exchange.marcText');
  if (XML_START.test(start) && !tableMarkupOf(start)) {
    const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf-16)([\w-]+)/i.exec(start)?.[1];
    return openMarcXmlFile(source, options.encoding ?? marked ?? declared ?? 'utf-8', options);
  }
  if (JSON_START.test(start)) {
    return openJsonFile(source, start, options.encoding ?? (await detectEncoding(source)), options);
  }
  return openSheetFile(file, options);
}

async function firstText(source: FileSource, encoding: string): Promise<string> {
  for await (const text of decode(source.chunks(), encoding)) return text;
  return '';
}

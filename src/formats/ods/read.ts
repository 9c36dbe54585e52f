import { Invalid, TooLarge } from '../../base/errors.js';
import { decode } from '../decode.js';
import { FILE_LIMITS, MEBIBYTE, type OnProgress } from '../sheet.js';
import type { PathOrBytes } from '../source.js';
import type { Worksheet } from '../workbook/worksheet.js';
import { createXmlReader } from '../xml.js';
import { readEntry, type Zip } from '../zip.js';
import { readTable } from './table.js';

const CONTENT = 'content.xml';
const TAG = /<(\/?)table:table(?=[\s>/])[^<>]{0,2000}>/g;
const LONGEST_TAG = 2020;
const MAX_PREAMBLE = 16 * MEBIBYTE;

/** Where a table is in the content, in bytes, and its start tag. */
interface Extent {
  start: number;
  end: number;
  tag: string;
}

/** All worksheets are in one XML file. A search finds each, so that only the wanted one is parsed. */
export async function odsWorksheets(file: PathOrBytes, zip: Zip): Promise<Worksheet[]> {
  await checkKind(zip);
  const extents = await findTables(zip.read(CONTENT));
  const hidden = await hiddenStyles(slice(zip.read(CONTENT), 0, extents[0]?.start ?? 0));
  let passedOver = 0;

  return extents.flatMap(({ start, end, tag }) => {
    let [name, style] = ['', ''];
    createXmlReader({
      open(_, attributes) {
        name = attributes['table:name'] ?? '';
        style = attributes['table:style-name'] ?? '';
      },
    }).write(tag);
    if (hidden.has(style)) return [];
    // Each worksheet is reached by unpacking all that is before it.
    passedOver += start;
    if (passedOver > 2 * FILE_LIMITS.unpacked) throw new TooLarge('sheets.tooComplex');
    const rows = (onProgress?: OnProgress) =>
      readTable(slice(readEntry(file, CONTENT), start, end, onProgress));
    return { name, rows };
  });
}

async function checkKind(zip: Zip): Promise<void> {
  if (await holds(zip, 'META-INF/manifest.xml', 'encryption-data')) {
    throw new Invalid('sheets.password');
  }
  if (zip.sizeOf('mimetype') && !(await holds(zip, 'mimetype', 'spreadsheet'))) {
    throw new Invalid('sheets.document');
  }
}

async function holds(zip: Zip, name: string, word: string): Promise<boolean> {
  for await (const start of zip.sizeOf(name) ? zip.read(name) : []) return start.includes(word);
  return false;
}

async function findTables(content: AsyncIterable<Buffer>): Promise<Extent[]> {
  const extents: Extent[] = [];
  let [rest, offset, depth, tags] = ['', 0, 0, 0];
  for await (const chunk of content) {
    const text = rest + chunk.toString('latin1');
    let end = 0;
    for (const { 0: tag, 1: isEnd, index } of text.matchAll(TAG)) {
      if (++tags > 2 * FILE_LIMITS.columns) throw new TooLarge('sheets.tooComplex');
      end = index + tag.length;
      if (tag.endsWith('/>')) continue;
      const last = extents.at(-1);
      if (isEnd && --depth === 0 && last) last.end = offset + end;
      if (!isEnd && depth++ === 0) {
        extents.push({ start: offset + index, end: 0, tag: Buffer.from(tag, 'latin1').toString() });
      }
    }
    rest = text.slice(Math.max(end, text.length - LONGEST_TAG));
    offset += text.length - rest.length;
  }
  if (depth !== 0) throw new Invalid('sheets.damaged');
  if ((extents[0]?.start ?? 0) > MAX_PREAMBLE) throw new TooLarge('sheets.tooComplex');
  return extents;
}

async function hiddenStyles(preamble: AsyncIterable<Buffer>): Promise<Set<string>> {
  const hidden = new Set<string>();
  let style = '';
  const reader = createXmlReader({
    open(name, attributes) {
      if (name === 'style') style = attributes['style:name'] ?? '';
      if (name === 'table-properties' && attributes['table:display'] === 'false') hidden.add(style);
    },
  });
  for await (const text of decode(preamble, 'utf-8')) reader.write(text);
  return hidden;
}

async function* slice(
  chunks: AsyncIterable<Buffer>,
  start: number,
  end: number,
  onProgress?: OnProgress,
): AsyncGenerator<Buffer> {
  let at = 0;
  for await (const chunk of chunks) {
    if (at >= end) return;
    if (at + chunk.length > start) {
      onProgress?.(Math.min(1, (at + chunk.length - start) / (end - start)));
      yield chunk.subarray(Math.max(0, start - at), end - at);
    }
    at += chunk.length;
  }
}

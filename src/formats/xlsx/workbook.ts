import { posix } from 'node:path';
import { Invalid, TooLarge } from '../../base/errors.js';
import { decode } from '../decode.js';
import { FILE_LIMITS, MEBIBYTE } from '../sheet.js';
import { bareFormat } from '../workbook/cells.js';
import { createXmlReader, type XmlHandler } from '../xml.js';
import type { Zip } from '../zip.js';

const MAX_ITEMS = 5_000_000;
const DATE_FORMAT_IDS = /^(?:1[4-7]|22|2[7-9]|3[0-16]|5[0-8])$/;

/** What the worksheets of an xlsx file have in common. */
export interface Workbook {
  /** Those that are not hidden. */
  worksheets: { name: string; path: string }[];
  sharedStrings: string[];
  /** The number format of each cell style, such as "yyyy-mm-dd". */
  formats: string[];
  countsFrom1904: boolean;
}

export async function readWorkbook(zip: Zip): Promise<Workbook> {
  const rootParts = zip.sizeOf('_rels/.rels') ? await readRelations(zip, '') : [];
  const path = rootParts.find((part) => part.type === 'officeDocument')?.path;
  if (!path?.endsWith('.xml') || /^(?:word|ppt)\//.test(path)) throw new Invalid('sheets.archive');

  const parts = await readRelations(zip, path);
  const workbook: Workbook = {
    worksheets: [],
    sharedStrings: [],
    formats: [],
    countsFrom1904: false,
  };
  await readPart(zip, path, {
    open(name, attributes) {
      if (name === 'workbookPr') workbook.countsFrom1904 = /1|true/.test(attributes.date1904 ?? '');
      if (name !== 'sheet' || /hidden/i.test(attributes.state ?? '')) return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const part = parts.find((part) => part.id === id && part.type === 'worksheet');
      const isNew = workbook.worksheets.every(({ path }) => path !== part?.path);
      if (part && isNew) workbook.worksheets.push({ name: attributes.name ?? '', path: part.path });
    },
  });
  const present = (type: string) => parts.find((p) => p.type === type && zip.sizeOf(p.path))?.path;
  const [strings, styles] = [present('sharedStrings'), present('styles')];
  if (strings) workbook.sharedStrings = await readSharedStrings(zip, strings);
  if (styles) workbook.formats = await readFormats(zip, styles);
  return workbook;
}

/** Gathers the runs of a rich text, without the phonetic guides that Japanese Excel adds. */
export function createTextGatherer(): Required<Omit<XmlHandler, 'text'>> & { take(): string } {
  let gathered = '';
  let isPhonetic = false;
  return {
    open: (name) => void (isPhonetic ||= name === 'rPh'),
    close(name, text) {
      if (name === 'rPh') isPhonetic = false;
      if (name === 't' && !isPhonetic && gathered.length <= FILE_LIMITS.record) gathered += text;
    },
    take() {
      const text = gathered;
      gathered = '';
      return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
        String.fromCharCode(parseInt(code, 16)),
      );
    },
  };
}

async function readRelations(zip: Zip, owner: string) {
  const folder = posix.dirname(owner);
  const parts: { id?: string; type?: string; path: string }[] = [];
  await readPart(zip, posix.join(folder, '_rels', `${posix.basename(owner)}.rels`), {
    open(name, { Id, Type, Target = '' }) {
      if (name !== 'Relationship' || parts.length > FILE_LIMITS.columns) return;
      const path = posix.resolve('/', folder, Target).slice(1);
      parts.push({ id: Id, type: Type?.split('/').at(-1), path });
    },
  });
  return parts;
}

async function readSharedStrings(zip: Zip, path: string): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = createTextGatherer();
  await readPart(zip, path, {
    ...gatherer,
    close(name, text) {
      gatherer.close(name, text);
      if (name === 'si' && strings.push(gatherer.take()) > MAX_ITEMS) throw tooMuchToHold();
    },
  });
  return strings;
}

async function readFormats(zip: Zip, path: string): Promise<string[]> {
  const codes = new Map<string, string>();
  const formats: string[] = [];
  let isCellStyle = false;
  await readPart(zip, path, {
    open(name, { numFmtId = '', formatCode = '' }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      if (name === 'cellXfs') isCellStyle = true;
      if (name !== 'xf' || !isCellStyle) return;
      const code = codes.get(numFmtId) ?? (DATE_FORMAT_IDS.test(numFmtId) ? 'yyyy-mm-dd' : '');
      formats.push(bareFormat(code));
    },
    close: (name) => void (isCellStyle &&= name !== 'cellXfs'),
  });
  return formats;
}

async function readPart(zip: Zip, path: string, handler: XmlHandler): Promise<void> {
  if ((zip.sizeOf(path) ?? 0) > FILE_LIMITS.heldWhole) throw tooMuchToHold();
  const reader = createXmlReader(handler);
  for await (const text of decode(zip.read(path), 'utf-8')) reader.write(text);
  reader.end();
}

function tooMuchToHold(): TooLarge {
  return new TooLarge('sheets.tooMuchText', { mebibytes: FILE_LIMITS.heldWhole / MEBIBYTE });
}

import { Invalid } from '../../base/errors.js';
import { decode, mendStrays } from '../../formats/decode.js';
import { detectEncoding, ENCODINGS, markedEncoding } from '../../formats/encoding.js';
import {
  decoderOf,
  detectCharsets,
  isCodePage,
  LIBRARY_ENCODINGS,
} from '../../formats/marc/charset.js';
import { parseRecord, rawRecords } from '../../formats/marc/iso2709.js';
import { mrkRecords } from '../../formats/marc/mrk.js';
import { type Found, isUnimarc } from '../../formats/marc/record.js';
import { xmlRecords } from '../../formats/marc/xml-records.js';
import type { OnProgress } from '../../formats/sheet.js';
import type { FileSource } from '../../formats/source.js';
import type { BookFile, Format, ReadOptions } from './entry.js';
import { entryOfMarc, marcEncodingNotes } from './marc-entry.js';

type Records = (onProgress?: OnProgress) => AsyncIterable<Found[]>;

/** So many broken records in a row are no accident. */
const MOST_BROKEN = 1000;
const SAMPLE_SIZE = 256 * 1024;
const SEARCHED_SIZE = 16 * 1024 * 1024;
const ISO_2709_ENCODINGS = [
  ...LIBRARY_ENCODINGS,
  ...ENCODINGS.filter((name) => name !== 'utf-16le'),
];

export async function openMarcFile(source: FileSource, options: ReadOptions): Promise<BookFile> {
  const { sample, unimarc } = await sampleOf(source);
  const chosen = options.encoding;
  const charsets = chosen
    ? { usual: chosen, of: () => chosen }
    : detectCharsets(sample, unimarc ? 'iso-5426' : 'marc-8');

  async function* records(onProgress?: OnProgress): AsyncGenerator<Found[]> {
    let line = 0;
    for await (const raws of rawRecords(source.chunks(onProgress))) {
      yield raws.map((raw) => {
        const encoding = charsets.of(raw);
        const codePage = encoding !== charsets.usual && isCodePage(encoding) ? encoding : undefined;
        return { line: ++line, raw, codePage, record: parseRecord(raw, decoderOf(encoding)) };
      });
    }
  }
  const encoding = { name: charsets.usual, choices: ISO_2709_ENCODINGS };
  return fileOf(unimarc ? 'unimarc' : 'marc', records, { encoding, isGuessed: !chosen }, options);
}

/** The first records that are not plain ASCII, and whether the first whole one is UNIMARC. */
async function sampleOf(source: FileSource): Promise<{ sample: string[]; unimarc: boolean }> {
  const sample: string[] = [];
  let [size, searched] = [0, 0];
  let unimarc: boolean | undefined;
  for await (const raws of rawRecords(source.chunks())) {
    for (const raw of raws) {
      const record = unimarc === undefined ? parseRecord(raw, String) : undefined;
      if (record) unimarc = isUnimarc(record);
      searched += Math.max(raw.length, 200);
      if (!/[\x80-\xff]/.test(raw) && !raw.includes('\x1b')) continue;
      sample.push(raw);
      size += raw.length;
    }
    if (size > SAMPLE_SIZE || searched > SEARCHED_SIZE) break;
  }
  return { sample, unimarc: unimarc ?? false };
}

export async function openMarcXmlFile(
  source: FileSource,
  start: string,
  options: ReadOptions,
): Promise<BookFile> {
  // Many files declare UTF-8 out of habit.
  const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf-?(?:8|16))([\w-]+)/i.exec(start)?.[1];
  const known = options.encoding ?? markedEncoding(source.head) ?? declared;
  const { texts, ...reading } = await asText(source, known);

  async function* records(onProgress?: OnProgress): AsyncGenerator<Found[]> {
    let isMarc = /MARC21\/slim|marcxchange/.test(start);
    for await (const found of xmlRecords(texts(onProgress))) {
      isMarc ||= found.length > 0;
      yield found;
    }
    if (!isMarc) throw new Invalid('exchange.notMarcXml');
  }
  const unimarc = /\stag=["'](200|245)["']/.exec(start)?.[1] === '200';
  return fileOf(unimarc ? 'unimarcxml' : 'marcxml', records, reading, options);
}

export async function openMrkFile(source: FileSource, options: ReadOptions): Promise<BookFile> {
  const { texts, ...reading } = await asText(source, options.encoding);
  return fileOf('mrk', (onProgress) => mrkRecords(texts(onProgress)), reading, options);
}

async function asText(source: FileSource, known: string | undefined) {
  const name = known ?? (await detectEncoding(source));
  async function* texts(onProgress?: OnProgress): AsyncGenerator<string> {
    for await (const text of decode(source.chunks(onProgress), name)) yield mendStrays(text);
  }
  return { texts, encoding: { name, choices: ENCODINGS }, isGuessed: !known };
}

function fileOf(
  format: Format,
  records: Records,
  { encoding, isGuessed }: Required<Pick<BookFile, 'encoding'>> & { isGuessed: boolean },
  options: ReadOptions,
): BookFile {
  async function* batches(onProgress?: OnProgress) {
    let broken = 0;
    for await (const found of records(onProgress)) {
      const last = found.findIndex(({ record }) => {
        broken = record?.fields.length ? 0 : broken + 1;
        return broken === MOST_BROKEN;
      });
      yield found.slice(0, last < 0 ? undefined : last + 1).map((one) => entryOfMarc(one, options));
      if (last >= 0) throw new Invalid('exchange.marcBroken', { count: MOST_BROKEN });
    }
  }
  const notes = isGuessed ? marcEncodingNotes(encoding.name) : [];
  return { format, notes, sheet: null, encoding, batches };
}

import { Invalid, TooLarge } from '../../base/errors.js';
import type { BookDetails } from '../../catalogue/fields/book-fields.js';
import { decode, mendStrays } from '../../formats/decode.js';
import { parseRecord, RECORD_END } from '../../formats/marc/iso2709.js';
import { createMarcXmlReader } from '../../formats/marc/marcxml.js';
import { type MarcRecord, showRecord } from '../../formats/marc/record.js';
import { FILE_LIMITS, type OnProgress } from '../../formats/sheet.js';
import type { FileSource } from '../../formats/source.js';
import type { BookFile, Entry, Failure, ReadOptions } from './entry.js';
import { draftOfMarc } from './marc-draft.js';
import { toEntry } from './record.js';
import { warning } from './values.js';

export function openMarcFile(source: FileSource, options: ReadOptions): BookFile {
  async function* batches(onProgress?: OnProgress): AsyncGenerator<Entry[]> {
    let count = 0;
    const read = (raws: string[]) =>
      raws
        // Some systems put a line end or padding between records.
        .map((raw) => raw.replace(/^(?:[\s\0\cZ]|\xef\xbb\xbf)+/, ''))
        .filter(Boolean)
        .map((raw) => {
          const record = parseRecord(raw);
          count++;
          return record ? entryOf(record, count, options) : refuse('brokenMarc', count, raw);
        });

    let rest = '';
    for await (const chunk of source.chunks(onProgress)) {
      const raws = (rest + chunk.toString('latin1')).split(RECORD_END);
      rest = raws.pop() ?? '';
      yield read(raws);
      if (rest.length > FILE_LIMITS.record)
        throw new TooLarge('sheets.recordTooLong', { line: count + 1 });
    }
    yield read([rest]);
  }
  return { format: 'marc', notes: [], sheet: null, batches };
}

export function openMarcXmlFile(
  source: FileSource,
  encoding: string,
  options: ReadOptions,
): BookFile {
  async function* batches(onProgress?: OnProgress): AsyncGenerator<Entry[]> {
    const entries: Entry[] = [];
    const reader = createMarcXmlReader((record, line) =>
      entries.push(entryOf(record, line, options)),
    );
    let count = 0;
    let hasBegun = false;
    let isCollection = false;
    for await (const text of decode(source.chunks(onProgress), encoding)) {
      reader.write(mendStrays(hasBegun ? text : text.trimStart()));
      hasBegun = true;
      isCollection ||= text.includes('MARC21/slim');
      count += entries.length;
      yield entries.splice(0);
    }
    reader.end();
    if (count === 0 && !isCollection) throw new Invalid('exchange.notMarcXml');
  }
  return { format: 'marcxml', notes: [], sheet: null, batches };
}

/** The books in a MARCXML text, such as an SRU answer. Throws `Invalid` if the XML is broken. */
export function readMarcXml(xml: string): BookDetails[] {
  const entries: Entry[] = [];
  const reader = createMarcXmlReader((record, line) => entries.push(entryOf(record, line, {})));
  reader.write(xml.trimStart());
  reader.end();
  return entries.flatMap((entry) => (entry.ok ? entry.details : []));
}

function entryOf(record: MarcRecord, line: number, options: ReadOptions): Entry {
  const shown = showRecord(record);
  const has = (tag: string) => record.fields.some((field) => field.tag === tag);
  if (!has('245') && has('200')) return refuse('unimarc', line, shown);
  if (!has('245') && /[u-z]/.test(record.leader.charAt(6)))
    return refuse('notBibliographic', line, shown);

  const damaged = /\S{0,20}\ufffd\S{0,20}/.exec(shown.includes('\ufffd') ? shown : '')?.[0];
  const warnings = damaged ? [warning('unknownCharacter', damaged)] : [];
  return toEntry(draftOfMarc(record), { line, cells: [shown], warnings }, options);
}

function refuse(cause: string, line: number, shown: string): Failure {
  return { ok: false, line, cells: [shown], problem: { key: `exchange.refused.${cause}` } };
}

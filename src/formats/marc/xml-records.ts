// An XML parser cannot go on after an error, so each record is cut out and parsed by itself.
// What stands around the records goes to a parser of its own, which notices a file that breaks off.
import { Invalid } from '../../base/errors.js';
import { FILE_LIMITS } from '../sheet.js';
import { createMarcXmlReader } from './marcxml.js';
import type { Found, MarcRecord } from './record.js';

const MARK =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)(?:[\w.-]{1,40}:)?record(?:\s[^<>]*)?(?<!\/)>/g;
const MARC_ELEMENT = /<(?:[\w.-]{1,40}:)?(?:leader|controlfield|datafield)[\s>]/;

export async function* xmlRecords(texts: AsyncIterable<string>): AsyncGenerator<Found[]> {
  const found: Found[] = [];
  const envelope = createMarcXmlReader((record, line) => found.push({ line, record, raw: '' }));
  let line = 1;

  function pass(xml: string, isRecord = false): void {
    const lineEnds = countLineEnds(xml);
    if (isRecord) found.push({ line, record: parse(xml), raw: xml });
    envelope.write(isRecord ? `<cut/>${'\n'.repeat(lineEnds)}` : xml);
    line += lineEnds;
  }

  /** Returns what must wait for more text. */
  function cut(xml: string): string {
    let done = 0;
    let isOpen = false;
    for (const { 0: mark, 1: slash, index } of xml.matchAll(MARK)) {
      if (slash === undefined) continue;
      const end = slash ? index + mark.length : index;
      const piece = xml.slice(done, end);
      // The answers of SRU and OAI-PMH have elements of this name around the MARC record.
      pass(piece, isOpen && MARC_ELEMENT.test(piece));
      [done, isOpen] = [end, !slash];
    }
    if (xml.length - done <= FILE_LIMITS.record) return xml.slice(done);
    pass(xml.slice(done));
    return '';
  }

  let rest: string | undefined;
  try {
    for await (const text of texts) {
      rest = cut(rest === undefined ? text.trimStart() : rest + text);
      yield found.splice(0);
    }
    pass(rest ?? '');
    envelope.end();
  } finally {
    // The records before a fault come in.
    if (found.length > 0) yield found;
  }
}

function parse(xml: string): MarcRecord | undefined {
  let parsed: MarcRecord | undefined;
  try {
    const reader = createMarcXmlReader((record) => (parsed = record));
    reader.write(xml);
    reader.end();
    return parsed;
  } catch (error) {
    if (error instanceof Invalid) return undefined;
    throw error;
  }
}

function countLineEnds(text: string): number {
  const end = text.includes('\n') ? '\n' : '\r';
  let count = 0;
  for (let at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) count++;
  return count;
}

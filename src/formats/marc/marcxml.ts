import { TooLarge } from '../../base/errors.js';
import { FILE_LIMITS } from '../sheet.js';
import { type Attributes, createXmlReader, escapeXml, type XmlReader } from '../xml.js';
import { startTag } from '../xml-elements.js';
import type { MarcRecord } from './record.js';

export const MARCXML_NAMESPACE = 'http://www.loc.gov/MARC21/slim';

/** Finds records at any depth, so those in an SRU or OAI-PMH answer too. */
export function createMarcXmlReader(
  onRecord: (record: MarcRecord, line: number) => void,
): XmlReader {
  const blank = (): MarcRecord => ({ leader: '', control: new Map(), fields: [] });
  let record = blank();
  let firstLine = 1;
  let size = 0;
  let last: Attributes = {};

  return createXmlReader({
    open(name, attributes, line) {
      last = attributes;
      if (name === 'record') [record, firstLine, size] = [blank(), line, 0];
      if (name !== 'datafield') return;
      const { tag = '', ind1, ind2 } = attributes;
      record.fields.push({ tag, indicators: (ind1 || ' ') + (ind2 || ' '), subfields: [] });
    },
    close(name, text) {
      if (name === 'record') {
        if (record.leader || record.fields.length > 0) onRecord(record, firstLine);
        record = blank();
      }
      if (name === 'leader') record.leader = text;
      else if (name === 'controlfield') record.control.set(last.tag ?? '', text);
      else if (name === 'subfield') record.fields.at(-1)?.subfields.push([last.code || '?', text]);
      else if (name !== 'datafield') return;
      size += name.length + text.length;
      if (size > FILE_LIMITS.record)
        throw new TooLarge('sheets.recordTooLong', { line: firstLine });
    },
  });
}

export function formatXmlRecord(
  { leader, control, fields }: MarcRecord,
  attributes?: Attributes,
): string {
  const lines = [startTag('record', attributes), `  <leader>${leader}</leader>`];
  for (const [tag, text] of control) {
    lines.push(`  <controlfield tag="${tag}">${escapeXml(text)}</controlfield>`);
  }
  for (const { tag, indicators, subfields } of fields) {
    lines.push(`  <datafield tag="${tag}" ind1="${indicators[0]}" ind2="${indicators[1]}">`);
    for (const [code, text] of subfields) {
      lines.push(`    <subfield code="${code}">${escapeXml(text)}</subfield>`);
    }
    lines.push('  </datafield>');
  }
  return `${lines.join('\n')}\n</record>\n`;
}

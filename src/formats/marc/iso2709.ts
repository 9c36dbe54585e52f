/* eslint-disable no-control-regex -- MARC's delimiters and escapes are control characters */
import { TooLarge } from '../../base/errors.js';
import { FILE_LIMITS } from '../sheet.js';
import type { Decoder } from './charset.js';
import type { MarcField, MarcRecord, Subfield } from './record.js';

const RECORD_END = '\x1d';
const FIELD_END = '\x1e';
const SUBFIELD_START = '\x1f';
const LEADER_LENGTH = 24;
const ENTRY_LENGTH = 12;

export const MAX_RECORD_BYTES = 99_999;

const LEADER = /\d{5}[a-z ][a-z].{3}[2 ][2 ]\d{5}.{7}\d{12}/s;
const BEFORE_LEADER = new RegExp(`(?=${LEADER.source})`, 's');
const START = new RegExp(`^\\s*${LEADER.source}`, 's');
// Some systems put a line end or padding between records.
const PADDING = /^(?:[\s\0\cZ]|\xef\xbb\xbf)+/;

/** By its first leader or, where that is damaged, by the end of any directory. */
export function isIso2709(head: Buffer): boolean {
  const raw = head.toString('latin1');
  return (
    START.test(raw) || (!raw.startsWith('PK') && /\d{12}\x1e[^\0]{0,999}\x1f[a-z\d]/.test(raw))
  );
}

/** Each record's bytes as Latin-1 text, without its end mark. */
export async function* rawRecords(chunks: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  let count = 0;
  let rest = '';
  let sinceLast = 0;
  for await (const chunk of chunks) {
    const pieces = (rest + chunk.toString('latin1')).split(RECORD_END);
    rest = pieces.pop() ?? '';
    const raws = pieces.flatMap(recordsIn);
    count += raws.length;
    sinceLast = raws.length > 0 ? rest.length : sinceLast + chunk.length;
    yield raws;
    if (sinceLast > FILE_LIMITS.record) {
      throw new TooLarge('sheets.recordTooLong', { line: count + 1 });
    }
  }
  yield recordsIn(rest);
}

/** A record that is cut off has lost its end mark, and must not take the next with it. */
function recordsIn(piece: string): string[] {
  const raw = piece.replace(PADDING, '');
  if (!raw) return [];
  const isAsStated = Number(raw.slice(0, 5)) === raw.length + 1;
  return isAsStated || partsOf(raw) ? [raw] : raw.split(BEFORE_LEADER);
}

function partsOf(raw: string) {
  const leader = raw.slice(0, LEADER_LENGTH);
  const base = raw.indexOf(FIELD_END) + 1;
  const entries = raw.slice(LEADER_LENGTH, base - 1).match(/\w{3}\d{9}/g) ?? [];
  // Lengths are often wrong after a change of encoding, so this goes by the terminators.
  const bodies = raw.slice(base).split(FIELD_END).slice(0, -1);
  const isWhole = entries.length * ENTRY_LENGTH === base - 1 - LEADER_LENGTH;
  if (!/^\d{5}/.test(leader) || !isWhole || bodies.length !== entries.length) return undefined;
  return { leader, entries, bodies };
}

/** Takes one of `rawRecords`. Undefined if it is no record. */
export function parseRecord(raw: string, decode: Decoder): MarcRecord | undefined {
  const parts = partsOf(raw);
  if (!parts) return undefined;
  const { leader, entries, bodies } = parts;
  const record: MarcRecord = { leader, control: new Map(), fields: [] };
  const inDataOrder = entries.toSorted((a, b) => Number(a.slice(7)) - Number(b.slice(7)));
  inDataOrder.forEach((entry, i) => {
    const tag = entry.slice(0, 3);
    const [indicators = '', ...texts] = (bodies[i] ?? '').split(SUBFIELD_START);
    const subfields = texts.map((text): Subfield => [text.charAt(0), decode(text.slice(1))]);
    if (tag.startsWith('00')) record.control.set(tag, decode(indicators));
    else record.fields.push({ tag, indicators, subfields });
  });
  return record;
}

/** The record as text that is right once it is encoded as UTF-8. */
export function formatRecord({ leader, control, fields }: MarcRecord): string {
  const bodies = [
    ...[...control].map(([tag, text]) => ({ tag, body: text + FIELD_END })),
    ...fields.map((field) => ({ tag: field.tag, body: bodyOf(field) })),
  ];
  let directory = '';
  let offset = 0;
  for (const { tag, body } of bodies) {
    const length = Buffer.byteLength(body);
    directory += tag + digits(length, 4) + digits(offset, 5);
    offset += length;
  }
  const base = LEADER_LENGTH + directory.length + 1;
  const start =
    digits(base + offset + 1, 5) + leader.slice(5, 12) + digits(base, 5) + leader.slice(17);
  return start + directory + FIELD_END + bodies.map(({ body }) => body).join('') + RECORD_END;
}

/** How many bytes a field adds to its record. */
export function sizeOf(field: MarcField): number {
  return ENTRY_LENGTH + Buffer.byteLength(bodyOf(field));
}

function bodyOf({ indicators, subfields }: MarcField): string {
  const parts = subfields.map(([code, text]) => SUBFIELD_START + code + text);
  return indicators + parts.join('') + FIELD_END;
}

function digits(number: number, count: number): string {
  return String(number).padStart(count, '0');
}

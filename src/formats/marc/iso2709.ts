import { isUtf8 } from 'node:buffer';
import { decodeUtf8, mendStrays } from '../decode.js';
import { decodeMarc8 } from './marc8.js';
import type { MarcField, MarcRecord, Subfield } from './record.js';

export const RECORD_END = '\x1d';
const FIELD_END = '\x1e';
const SUBFIELD_START = '\x1f';
const LEADER_LENGTH = 24;
const ENTRY_LENGTH = 12;

export const MAX_RECORD_BYTES = 99_999;

/** Takes a record's bytes as Latin-1 text, without its end mark. Undefined if it is no record. */
export function parseRecord(raw: string): MarcRecord | undefined {
  const leader = raw.slice(0, LEADER_LENGTH);
  const base = raw.indexOf(FIELD_END) + 1;
  const entries = raw.slice(LEADER_LENGTH, base - 1).match(/\w{3}\d{9}/g) ?? [];
  // Lengths are often wrong after a change of encoding, so this goes by the terminators.
  const bodies = raw.slice(base).split(FIELD_END).slice(0, -1);
  const isWhole = entries.length * ENTRY_LENGTH === base - 1 - LEADER_LENGTH;
  if (!/^\d{5}/.test(leader) || !isWhole || bodies.length !== entries.length) return undefined;

  const decode = decoderFor(raw, leader);
  const record: MarcRecord = { leader, control: new Map(), fields: [] };
  const inDataOrder = entries.toSorted((a, b) => Number(a.slice(7)) - Number(b.slice(7)));
  inDataOrder.forEach((entry, i) => {
    const tag = entry.slice(0, 3);
    const [indicators = '', ...parts] = (bodies[i] ?? '').split(SUBFIELD_START);
    const subfields = parts.map((part): Subfield => [part.charAt(0), decode(part.slice(1))]);
    if (tag.startsWith('00')) record.control.set(tag, decode(indicators));
    else record.fields.push({ tag, indicators, subfields });
  });
  return record;
}

function decoderFor(raw: string, leader: string): (raw: string) => string {
  const isPlain = (text: string) => /^[ -%'-~]*$/.test(text);
  // Many systems write UTF-8 and forget to say so in the leader.
  const isUnicode =
    leader[9] === 'a' ||
    (/[\x80-\xff]/.test(raw) && !raw.includes('\x1b') && isUtf8(Buffer.from(raw, 'latin1')));
  const decode = isUnicode ? (bytes: Buffer) => mendStrays(decodeUtf8(bytes)) : decodeMarc8;
  return (text) => (isPlain(text) ? text : decode(Buffer.from(text, 'latin1')));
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

/* eslint-disable no-control-regex -- MARC's delimiters and escapes are control characters */
import { isUtf8 } from 'node:buffer';
import { type MarcField, type MarcRecord, type Subfield, textOf } from './record.js';

// Around an article or a particle: "<<The>> Tides". Windows-1252 shows the control characters as
// ˆ‰ and ˜œ. Longer text between angle brackets is a quotation.
const PAIR = /<<([^<>]{1,12})>>|ˆ([^ˆ‰]{1,12})‰|˜([^˜œ]{1,12})œ/g;
const SINGLE = /[\x88\x89\x98\x9c¬]|\x1b[HI]/g;
const ANY_MARK = /[<ˆ˜\x88\x89\x98\x9c¬\x1b]/;

/** Without the marks that tell a catalogue which words not to sort by. */
export function withoutSortMarks(record: MarcRecord): MarcRecord {
  return withEach(record, ANY_MARK, (text) => text.replace(PAIR, '$1$2$3').replace(SINGLE, ''));
}

/** A converter may take UTF-8 for Latin-1 and encode it again, even twice: "Ã¼" is "ü". */
export function decodedAgain(record: MarcRecord): MarcRecord {
  const mended = withEach(record, /[\xc2-\xef][\x80-\xbf]/, (text) => {
    const bytes = Buffer.from(text, 'latin1');
    return bytes.toString('latin1') === text && isUtf8(bytes) ? bytes.toString() : text;
  });
  return mended === record ? record : decodedAgain(mended);
}

/** Changes each subfield that has the sign. Returns the record itself if none changes. */
function withEach(record: MarcRecord, sign: RegExp, change: (text: string) => string): MarcRecord {
  const changes = ([, text]: Subfield) => sign.test(text) && change(text) !== text;
  if (!record.fields.some(({ subfields }) => subfields.some(changes))) return record;
  const fields = record.fields.map((field) => ({
    ...field,
    subfields: field.subfields.map(([code, text]): Subfield => [code, change(text)]),
  }));
  return { ...record, fields };
}

const TITLE_NAME_OR_IMPRINT = /^(?:245|[17][01]0|26[04]|4[49]0)$/;
const isPlaceholder = (field: MarcField) => /^(?:<>|[\s.,:;/=])*$/.test(textOf(field, 'ab'));

/** Where nothing was romanised, a field says "<>" or is missing, and its 880 takes its place. */
export function withOriginalScript(record: MarcRecord): MarcRecord {
  const originals = record.fields.filter(({ tag }) => tag === '880');
  if (originals.length === 0) return record;
  const byLink = new Map(originals.map((field) => [textOf(field, '6').slice(0, 6), field]));
  const used = new Set<MarcField>();
  const inPlaceOf = (tag: string, original: MarcField) => {
    used.add(original);
    return { ...original, tag };
  };

  const fields = record.fields.map((field) => {
    const original = byLink.get(field.tag + textOf(field, '6').slice(3, 6));
    const isWanted = TITLE_NAME_OR_IMPRINT.test(field.tag) && isPlaceholder(field);
    return isWanted && original ? inPlaceOf(field.tag, original) : field;
  });
  const title = originals.find((field) => textOf(field, '6').startsWith('245'));
  if (title && !fields.some(({ tag }) => tag === '245')) fields.push(inPlaceOf('245', title));
  return { ...record, fields: fields.filter((field) => !used.has(field)) };
}

import { type MarcField, type MarcRecord, type Subfield, textOf } from './record.js';

// Around an article or a particle: "<<The>> Tides". Windows-1252 shows the control characters as
// ˆ‰ and ˜œ. Longer text between angle brackets is a quotation.
const PAIR = /<<([^<>]{1,12})>>|ˆ([^ˆ‰]{1,12})‰|˜([^˜œ]{1,12})œ/g;
const SINGLE = /[\x88\x89\x98\x9c¬]|\x1b[HI]/g;
const ANY_MARK = /[<ˆ˜\x88\x89\x98\x9c¬\x1b]/;

/** Without the marks that tell a catalogue which words not to sort by. */
export function withoutSortMarks(record: MarcRecord): MarcRecord {
  const isMarked = ([, text]: Subfield) => ANY_MARK.test(text);
  const bare = ([code, text]: Subfield): Subfield => [
    code,
    text.replace(PAIR, '$1$2$3').replace(SINGLE, ''),
  ];
  const fields = record.fields.map((field) =>
    field.subfields.some(isMarked) ? { ...field, subfields: field.subfields.map(bare) } : field,
  );
  return { ...record, fields };
}

const isPlaceholder = (field: MarcField) => /^(?:<>\W*)?$/.test(textOf(field, 'a'));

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
    const isWanted = original && isPlaceholder(field) && !isPlaceholder(original);
    return isWanted ? inPlaceOf(field.tag, original) : field;
  });
  const title = originals.find((field) => textOf(field, '6').startsWith('245'));
  if (title && !fields.some(({ tag }) => tag === '245')) fields.push(inPlaceOf('245', title));
  return { ...record, fields: fields.filter((field) => !used.has(field)) };
}

export type Subfield = [code: string, text: string];

export interface MarcField {
  tag: string;
  /** Two characters. */
  indicators: string;
  subfields: Subfield[];
}

export interface MarcRecord {
  leader: string;
  /** The fields 001 to 009, by tag. */
  control: Map<string, string>;
  fields: MarcField[];
}

/** A record as a reader met it. */
export interface Found {
  /** In ISO 2709, which has no lines, its number. */
  line: number;
  /** None if it is broken. */
  record: MarcRecord | undefined;
  raw: string;
  /** Where it is in another code page than its file. */
  codePage?: string;
}

/** The fields of these tags, in the order of the tags. */
export function fieldsOf({ fields }: MarcRecord, ...tags: string[]): MarcField[] {
  return tags.flatMap((tag) => fields.filter((field) => field.tag === tag));
}

export function inTagOrder(record: MarcRecord): MarcRecord {
  return { ...record, fields: record.fields.toSorted((a, b) => Number(a.tag) - Number(b.tag)) };
}

/** UNIMARC has its title in 200, a tag that MARC 21 does not use. */
export function isUnimarc({ fields }: MarcRecord): boolean {
  return fields.some(({ tag }) => tag === '200') && !fields.some(({ tag }) => tag === '245');
}

/** Each subfield of these codes, in their order. */
export function textsOf({ subfields }: MarcField, codes: string): string[] {
  return subfields.flatMap(([code, text]) => (codes.includes(code) && text.trim()) || []);
}

/** The subfields of these codes, in their order, as one text. */
export function textOf(field: MarcField | undefined, codes: string, separator = ' '): string {
  const chosen = field?.subfields.filter(([code, text]) => codes.includes(code) && text.trim());
  return chosen?.map(([, text]) => text.replaceAll('\xa0', ' ').trim()).join(separator) ?? '';
}

/** The record in the usual line form, for a person to read. */
export function showRecord({ control, fields }: MarcRecord): string {
  const lines = fields.map(({ tag, indicators, subfields }) =>
    [tag, indicators, ...subfields.map(([code, text]) => `$${code} ${text}`)].join(' '),
  );
  return [...[...control].map((pair) => pair.join(' ')), ...lines].join('\n');
}

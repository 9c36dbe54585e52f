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

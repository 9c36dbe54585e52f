// What a record's leader and fixed fields say it is, and where it has its code.
import { PLAIN_KIND } from '../../base/kinds.js';
import { fieldsOf, textOf, type MarcField, type MarcRecord } from '../../formats/marc/record.js';
import { readCodeCell } from './code-cell.js';
import { fillCode, type Draft } from './draft.js';
import { builtInKindNamed } from './kinds.js';

/** "Form of work", which in our own export holds the kind's key. */
export const KIND_TAG = '380';

/** By the leader's type of record, which UNIMARC has in the same place. */
// prettier-ignore
const BY_TYPE: Record<string, string | undefined> = {
  g: 'film', i: 'audiobook', j: 'music', r: 'equipment',
};

/** None for a type that has no kind here, such as a map. */
export function kindOfRecord(record: MarcRecord): string | undefined {
  const [type = '', level] = record.leader.slice(6, 8);
  const fixed = record.control.get('008') ?? '';
  const isGame = type === 'm' ? fixed[26] === 'g' : type === 'r' && /[gw]/.test(fixed[33] ?? '');
  const kind = isGame ? 'game' : (BY_TYPE[type] ?? (level === 's' ? 'magazine' : undefined));
  if (kind) return kind;

  // Koha's item types, for the many records whose leader was left as the template had it.
  const types = [
    ...fieldsOf(record, '942').map((field) => textOf(field, 'c')),
    ...fieldsOf(record, '952').map((field) => textOf(field, 'y')),
  ];
  const hasIsbn = fieldsOf(record, '020').length > 0;
  const named = types.map((text) => builtInKindNamed(text, hasIsbn)).find(Boolean);
  return named?.kind ?? (type === 'a' ? PLAIN_KIND : undefined);
}

/** From the first of these fields that has one. A book's ISSN is that of its series. */
export function addCode(draft: Draft, fields: MarcField[]): void {
  if (draft.isbn.some(Boolean)) return;
  const text = fields.map((field) => textOf(field, 'a')).find(readCodeCell);
  if (text) fillCode(draft, draft.extra.get('ISSN') === text ? 'ISSN' : 'Identifier', text);
}

/** In 024, the first indicator says which kind of number it is. */
export const holdsCode = ({ tag, indicators }: MarcField): boolean =>
  tag === '022' || (tag === '024' && /^[13]/.test(indicators));

import { uninvertName } from '../../base/text/authors.js';
import { PUBLIC_NOTES, publicNoteOf } from '../../catalogue/extra-fields/visibility.js';
import { BOOK_FIELDS, fieldsWith, type TextFieldName } from '../../catalogue/fields/book-fields.js';
import { withoutPunctuation } from '../../formats/marc/punctuation.js';
import { type MarcField, type MarcRecord, textOf } from '../../formats/marc/record.js';
import { readYear } from './dates.js';
import { addExtra, type CopyDraft, type Draft, emptyDraft, fill } from './draft.js';

/** In field 035. */
export const STAMP_PREFIX = '(Dustjacket)';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const NAMES = ['100', '110', '111', '700', '710', '711'];
const SUBJECTS = ['600', '610', '611', '630', '650', '651', '653', '655'];
const SERIES = ['490', '440', '830'];
const HOLDINGS = ['952', '852'];
const USED = new Set([...NAMES, ...SUBJECTS, ...SERIES, ...HOLDINGS, '245', '260', '264', '520']);

// prettier-ignore
const EXTRA_NAMES: Record<string, string | undefined> = {
  '010': 'LCCN', '022': 'ISSN', '024': 'Identifier', '050': 'LC classification', '082': 'Dewey number',
  '130': 'Uniform title', '240': 'Uniform title', '246': 'Other title', '740': 'Other title',
  '250': 'Edition', '300': 'Physical description', '505': 'Contents', '521': 'Audience', '856': 'Link',
};
/** Apart from the other notes, which may be the staff's own. */
const FOR_READERS: Record<string, string | undefined> = {
  '500': PUBLIC_NOTES.general,
  '505': PUBLIC_NOTES.contents,
  '521': PUBLIC_NOTES.audience,
};
// prettier-ignore
const IN_OWN_SCRIPT: Record<string, string | undefined> = {
  '245': 'Title', '100': 'Authors', '110': 'Authors', '700': 'Authors', '710': 'Authors',
  '260': 'Publication', '264': 'Publication', '440': 'Series', '490': 'Series',
};

/** The fields of a book that are all of one MARC field, by its tag. */
const PLAIN_FIELDS = new Map(
  fieldsWith<Exclude<TextFieldName, 'isbn'>>('marc').map((name) => [BOOK_FIELDS[name].marc, name]),
);

/** A MARC 21 bibliographic record as a book. docs/import-export.md has the table. */
export function draftOfMarc(record: MarcRecord): Draft {
  const all = (...tags: string[]) =>
    tags.flatMap((tag) => record.fields.filter((field) => field.tag === tag));
  const hasPunctuation = record.leader[18] !== 'c';
  const text = (field: MarcField | undefined, codes: string, separator?: string) => {
    const joined = textOf(field, codes, separator);
    return hasPunctuation ? withoutPunctuation(joined) : joined;
  };
  const first = (fields: MarcField[], codes: string) =>
    fields.map((field) => text(field, codes)).find(Boolean);

  const draft = emptyDraft(record.control.get('003') === 'Dustjacket' ? 'dustjacket' : 'file');
  const id = record.control.get('001')?.trim() || first(all('999'), 'c');
  const fixed = record.control.get('008') ?? '';
  const publication = [
    ...all('264').filter(({ indicators }) => indicators[1] === '1'),
    ...all('260', '264'),
  ];
  const series = all(...SERIES)[0];

  draft.sourceId = id;
  draft.stamp = all('035')
    .map((field) => textOf(field, 'a'))
    .find((number) => number.startsWith(STAMP_PREFIX))
    ?.slice(STAMP_PREFIX.length);
  draft.title = first(all('245'), 'anp') ?? first(all('245'), 'k');
  draft.subtitle = first(all('245'), 'b');
  draft.authors = all(...NAMES)
    // With a title, the field names another work and not a maker of this one.
    .filter((field) => field.tag < '700' || !textOf(field, 't'))
    .map((field) => (isSurnameFirst(field) ? uninvertName(text(field, 'a')) : text(field, 'ab')));
  const publisher = first(publication, 'b')?.split(/ [:;] /)[0];
  draft.publisher = /^\[?(?:s\.n\.?|publisher not identified)\]?$/i.test(publisher ?? '')
    ? undefined
    : publisher;
  draft.year = [first(publication, 'c'), /^\d{4}$/.exec(fixed.slice(7, 11))?.[0]].find(
    (date) => date && readYear(date) && (!/^\d{1,3}$/.test(date) || !hasPunctuation),
  );
  draft.isbn = all('020').map((field) => textOf(field, 'a'));
  draft.language =
    /^(?!mul)[a-z]{3}$/.exec(fixed.slice(35, 38))?.[0] ?? first(all('041'), 'a')?.slice(0, 3);
  draft.pages = /(\d{1,5})\]?(?:, \[\d+\])? ?(?:p\b|pages|S\.|Seiten)/.exec(
    first(all('300'), 'a') ?? '',
  )?.[1];
  draft.series = text(series, 'anp');
  draft.seriesNumber = text(series, 'v').replace(/^(?:v|vol|no|bk|book|bd|t)\.? ?(?=\d)/i, '');
  draft.tags = all(...SUBJECTS).flatMap((field) => tagsOf(field, text));
  draft.description = all('520')
    .map((field) => textOf(field, 'ab'))
    .join('\n');
  draft.callNumber =
    first(all('952'), 'o') ??
    first(all('852'), 'khij') ??
    first(all('099', '092', '090'), 'ab') ??
    deweyNumber(all('082')[0]) ??
    first(all('050'), 'ab');

  const copies = all(...HOLDINGS).map(copyOf);
  if (copies.length > 0 || draft.scope === 'dustjacket') draft.copyList = copies;
  addExtra(draft, 'Place of publication', first(publication, 'a'));
  addExtra(draft, 'Responsibility', first(all('245'), 'c'));
  for (const field of record.fields) {
    const name = extraNameOf(field);
    const plain = PLAIN_FIELDS.get(field.tag);
    if (!name) continue;
    if (plain && !draft[plain]) fill(draft, plain, name, text(field, LETTERS));
    else addExtra(draft, nameByAudience(field, name, draft), text(field, LETTERS), name);
  }
  return draft;
}

/** A local note cannot make itself public by its label, but in our own export. */
function nameByAudience({ tag }: MarcField, name: string, { scope }: Draft): string {
  if (tag === '590' && scope !== 'dustjacket' && publicNoteOf(name)) return 'Notes';
  return FOR_READERS[tag] ?? name;
}

function isSurnameFirst({ tag, indicators }: MarcField): boolean {
  return tag.endsWith('00') && indicators[0] !== '0';
}

/** A slash shows where a small library may cut the number short. */
function deweyNumber(field: MarcField | undefined): string | undefined {
  return /\d{3}(?:\.\d+)?/.exec(textOf(field, 'a').replace(/[/']/g, ''))?.[0];
}

function tagsOf(field: MarcField, text: (field: MarcField, codes: string) => string): string[] {
  if (field.tag === '600' && isSurnameFirst(field)) return [uninvertName(text(field, 'a'))];
  return field.subfields.map((subfield) => text({ ...field, subfields: [subfield] }, 'avx'));
}

function copyOf(field: MarcField): CopyDraft {
  const barcode = textOf(field, 'p');
  if (field.tag === '852') {
    const state = /^(?:lost|withdrawn|reference)$/.exec(textOf(field, 'z'))?.[0];
    const place = textOf(field, 'bc', ', ') || textOf(field, 'a');
    return { barcode, callNumber: textOf(field, 'khij'), place, state };
  }
  // Koha's flags are 0 when all is well.
  const flags = { withdrawn: '0', lost: '1', reference: '7' };
  const state = Object.entries(flags).find(([, code]) => Number(textOf(field, code)) > 0)?.[0];
  const branch = textOf(field, 'b') || textOf(field, 'a');
  const place = [branch, textOf(field, 'c')].filter(Boolean).join(', ');
  return { barcode, callNumber: textOf(field, 'o'), place, state };
}

/** Codes, control numbers and a system's own fields are left out; what describes the book is kept. */
function extraNameOf(field: MarcField): string | undefined {
  const { tag, indicators } = field;
  if (tag === '880')
    return `${IN_OWN_SCRIPT[textOf(field, '6').slice(0, 3)] ?? 'Details'} in original script`;
  if (tag === '590' && textOf(field, '3')) return textOf(field, '3');
  if (USED.has(tag) || /^33[678]$/.test(tag)) return undefined;
  if (tag === '300' && /^\d+ (?:pages|p\.)$/.test(textOf(field, LETTERS))) return undefined;
  // Notes on donors and handling can be marked as private.
  if (/^5(?:41|42|61|83)$/.test(tag) && indicators[0] !== '1') return undefined;
  if (tag.startsWith('5')) return EXTRA_NAMES[tag] ?? 'Notes';
  return EXTRA_NAMES[tag] ?? (/^[1-8]\d\d$/.test(tag) ? `MARC ${tag}` : undefined);
}

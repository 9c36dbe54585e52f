import { PLAIN_KIND } from '../../base/kinds.js';
import type { Currency } from '../../base/money.js';
import { uninvertName } from '../../base/text/authors.js';
import { usualFiling } from '../../base/text/names.js';
import { isIssn } from '../../base/text/product-code.js';
import type { BookWithCopies } from '../../catalogue/books/book.js';
import { articleLength } from '../../catalogue/books/keys.js';
import type { Copy } from '../../catalogue/copies/copy.js';
import { BOOK_FIELDS, fieldsWith, type TextFieldName } from '../../catalogue/fields/book-fields.js';
import { type Credit, creditOf } from '../../catalogue/fields/credits.js';
import type { OwnField } from '../../catalogue/own-fields/field.js';
import { filledIn } from '../../catalogue/own-fields/values.js';
import { marcLanguage } from '../../formats/marc/language.js';
import type { MarcField, MarcRecord, Subfield } from '../../formats/marc/record.js';
import { PRICE_SUBFIELD } from '../reading/marc-copies.js';
import { FILED_AS, FOR_READERS, OWN_FIELD_TAG, STAMP_PREFIX } from '../reading/marc-draft.js';
import { KIND_TAG } from '../reading/marc-kinds.js';
import { RELATOR_CODES } from '../reading/marc-relators.js';
import { priceText } from '../reading/prices.js';

/** The type of record and its level. A library's own kind is mixed material. */
// prettier-ignore
const TYPES = new Map(Object.entries({
  book: 'am', audiobook: 'im', film: 'gm', music: 'jm', game: 'rm', magazine: 'as', equipment: 'rm',
}));
// A new record in UTF-8, at a minimal level and without ISBD punctuation.
const leaderOf = (kind: string): string => `00000n${TYPES.get(kind) ?? 'pm'} a22000007c 4500`;
// A field holds 9,999 bytes, and a character takes up to four.
const PIECE = /.{1,2000}(?:\s|$)|.{1,2000}/gu;
const PLAIN_FIELDS = fieldsWith<TextFieldName>('marc');
const NOTE_TAGS = new Map(Object.entries(FOR_READERS).map(([tag, name]) => [name, tag]));

/** The fields come in order of importance, for a format that cannot hold them all. */
export function marcOfBook(
  book: BookWithCopies & { stamp?: string },
  own: OwnField[],
  currency: Currency | null,
): MarcRecord {
  const credits = book.authors.map((name) => creditOf(book, name));
  // An editor or a translator is never the main entry.
  const mainAuthor = credits[0]?.role ? undefined : credits[0];
  const otherAuthors = credits.slice(mainAuthor ? 1 : 0);
  const nonFiling = articleLength(book.title, book.language);
  const fields = [
    field('245', `${mainAuthor ? 1 : 0}${nonFiling > 9 ? 0 : nonFiling}`, {
      a: book.title,
      b: book.subtitle,
    }),
    field('246', '3 ', book.filingTitle ? { i: FILED_AS, a: book.filingTitle } : {}),
    field('035', '  ', { a: book.stamp && STAMP_PREFIX + book.stamp }),
    field('020', '  ', { a: book.isbn }),
    codeField(book.code),
    field(KIND_TAG, '  ', { a: book.kind === PLAIN_KIND ? null : book.kind }),
    field('099', '  ', { a: book.callNumber }),
    field('264', ' 1', { b: book.publisher, c: book.year?.toString() }),
    field('300', '  ', { a: book.pages === null ? null : `${book.pages} pages` }),
    field('490', '0 ', { a: book.series, v: book.seriesNumber }),
    ...PLAIN_FIELDS.map((name) => field(BOOK_FIELDS[name].marc ?? '', '  ', { a: book[name] })),
    ...(mainAuthor ? [nameField('100', mainAuthor)] : []),
    ...book.copies.map((copy) => copyField(copy, copy.callNumber ?? book.callNumber, currency)),
    ...otherAuthors.map((credit) => nameField('700', credit)),
    ...book.tags.map((tag) => field('653', '  ', { a: tag })),
    ...filledIn(own, book.ownValues).map(([{ name }, text]) =>
      field(OWN_FIELD_TAG, '  ', { 3: name, a: text }),
    ),
    ...piecesOf(book.description).map((piece) => field('520', '  ', { a: piece })),
    ...Object.entries(book.extra).flatMap(([name, value]) =>
      piecesOf(value).map((piece) => noteField(name, piece)),
    ),
  ];
  const control = new Map([
    ['001', String(book.id)],
    ['003', 'Dustjacket'],
    ['008', fixedField(book)],
  ]);
  return {
    leader: leaderOf(book.kind),
    control,
    fields: fields.filter(({ subfields }) => subfields.length > 0),
  };
}

export function field(
  tag: string,
  indicators: string,
  texts: Record<string, string | null | undefined>,
): MarcField {
  const subfields = Object.entries(texts).filter((pair): pair is Subfield => Boolean(pair[1]));
  return { tag, indicators, subfields };
}

function codeField(code: string | null): MarcField {
  if (isIssn(code)) return field('022', '  ', { a: code });
  return field('024', code?.length === 12 ? '1 ' : '3 ', { a: code });
}

function nameField(tag: string, { name, role, filedAs }: Credit): MarcField {
  const [, filed = usualFiling(name), dates] =
    /^(.+?)(?:, (\d{3,4}\b.*))?$/.exec(filedAs ?? '') ?? [];
  const isInverted = filed !== name && filed.includes(',');
  const isReadBack = isInverted ? uninvertName(filed) === name : !filedAs;
  const heading = field(tag, isInverted ? '1 ' : '0 ', {
    a: filed,
    d: dates,
    g: isReadBack ? null : name,
    e: role,
  });
  if (role) heading.subfields.push(['4', RELATOR_CODES[role]]);
  return heading;
}

function noteField(name: string, text: string): MarcField {
  const tag = NOTE_TAGS.get(name);
  if (!tag) return field('590', '  ', { 3: name, a: text });
  return field(tag, tag === '505' ? '0 ' : '  ', { a: text });
}

function copyField(
  { place, barcode, state, price }: Copy,
  callNumber: string | null,
  currency: Currency | null,
): MarcField {
  const isLasting = state === 'lost' || state === 'withdrawn' || state === 'reference';
  const copy = field('852', '  ', {
    b: place,
    h: callNumber,
    p: barcode,
    z: isLasting ? state : null,
  });
  if (currency && price !== null) copy.subfields.push([PRICE_SUBFIELD, priceText(price, currency)]);
  return copy;
}

function piecesOf(text: string | null): string[] {
  const pieces = text?.replaceAll('\t', ' ').match(PIECE) ?? [];
  return pieces.map((piece) => piece.trim());
}

/** Field 008, with "|" for all that a catalogue like ours does not know. */
function fixedField({ addedAt, year, language }: BookWithCopies): string {
  const entered = new Date(addedAt).toISOString().slice(2, 10).replaceAll('-', '');
  let dates = 'nuuuuuuuu';
  if (year !== null) dates = year < 0 ? 'b        ' : `s${String(year).padStart(4, '0')}    `;
  return `${entered}${dates}xx ${'|'.repeat(17)}${marcLanguage(language)} d`;
}

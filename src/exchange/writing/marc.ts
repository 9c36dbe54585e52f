import type { BookWithCopies } from '../../catalogue/books/book.js';
import type { Copy } from '../../catalogue/copies/copy.js';
import { BOOK_FIELDS, fieldsWith, type TextFieldName } from '../../catalogue/fields/book-fields.js';
import { marcLanguage } from '../../formats/marc/language.js';
import type { MarcField, MarcRecord, Subfield } from '../../formats/marc/record.js';
import type { StampedBook } from '../matching/stamp.js';
import { STAMP_PREFIX } from '../reading/marc-draft.js';

// A new record of a printed book, in UTF-8, at a minimal level and without ISBD punctuation.
const LEADER = '00000nam a22000007c 4500';
// A field holds 9,999 bytes, and a character takes up to four.
const PIECE = /.{1,2000}(?:\s|$)|.{1,2000}/gu;
const PLAIN_FIELDS = fieldsWith<TextFieldName>('marc');

/** The fields come in order of importance, for a format that cannot hold them all. */
export function marcOfBook(book: StampedBook): MarcRecord {
  const [mainAuthor, ...otherAuthors] = book.authors;
  const fields = [
    field('245', mainAuthor ? '10' : '00', { a: book.title, b: book.subtitle }),
    field('035', '  ', { a: STAMP_PREFIX + book.stamp }),
    field('020', '  ', { a: book.isbn }),
    field('099', '  ', { a: book.callNumber }),
    field('264', ' 1', { b: book.publisher, c: book.year?.toString() }),
    field('300', '  ', { a: book.pages === null ? null : `${book.pages} pages` }),
    field('490', '0 ', { a: book.series, v: book.seriesNumber }),
    ...PLAIN_FIELDS.map((name) => field(BOOK_FIELDS[name].marc ?? '', '  ', { a: book[name] })),
    ...(mainAuthor ? [nameField('100', mainAuthor)] : []),
    ...book.copies.map((copy) => copyField(copy, copy.callNumber ?? book.callNumber)),
    ...otherAuthors.map((name) => nameField('700', name)),
    ...book.tags.map((tag) => field('653', '  ', { a: tag })),
    ...piecesOf(book.description).map((piece) => field('520', '  ', { a: piece })),
    ...Object.entries(book.extra).flatMap(([name, value]) =>
      piecesOf(value).map((piece) => field('590', '  ', { 3: name, a: piece })),
    ),
  ];
  const control = new Map([
    ['001', String(book.id)],
    ['003', 'Dustjacket'],
    ['008', fixedField(book)],
  ]);
  return {
    leader: LEADER,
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

function nameField(tag: string, name: string): MarcField {
  const [, given, family] = /^([^,()]+) ([^ ,()]*\p{sc=Latin}[^ ,()]*)$/u.exec(name) ?? [];
  return family ? field(tag, '1 ', { a: `${family}, ${given}` }) : field(tag, '0 ', { a: name });
}

function copyField({ place, barcode, state }: Copy, callNumber: string | null): MarcField {
  const isLasting = state === 'lost' || state === 'withdrawn' || state === 'reference';
  return field('852', '  ', { b: place, h: callNumber, p: barcode, z: isLasting ? state : null });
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

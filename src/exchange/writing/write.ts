import type { Readable } from 'node:stream';
import type { Currency } from '../../base/money.js';
import type { OwnField } from '../../catalogue/own-fields/field.js';
import { valuesByName } from '../../catalogue/own-fields/values.js';
import { writeCsv } from '../../formats/csv/write.js';
import { formatRecord, MAX_RECORD_BYTES, sizeOf } from '../../formats/marc/iso2709.js';
import { formatXmlRecord, MARCXML_NAMESPACE } from '../../formats/marc/marcxml.js';
import { inTagOrder, type MarcRecord } from '../../formats/marc/record.js';
import { streamOfText } from '../../formats/text-stream.js';
import { writeXlsx } from '../../formats/xlsx/write.js';
import type { StampedBook } from '../matching/stamp.js';
import type { ExportFormat } from './formats.js';
import { field, marcOfBook } from './marc.js';
import { type Books, tableOf } from './table.js';

const SHORTENED = field('500', '  ', { a: 'Record shortened to fit MARC 21.' });
/** Room for the leader, the control fields and that note. */
const RESERVED_BYTES = 300;

export async function writeBooks(
  format: ExportFormat,
  own: OwnField[],
  currency: Currency | null,
  books: Books,
): Promise<Readable> {
  if (format === 'csv' || format === 'xlsx') {
    const { header, rows } = await tableOf(books, own, currency);
    return format === 'csv' ? writeCsv(header, rows) : writeXlsx(header, rows);
  }
  return streamOfText({ json, marc, marcxml }[format](books, own, currency));
}

async function* json(
  books: Books,
  own: OwnField[],
  currency: Currency | null,
): AsyncGenerator<string> {
  let separator = '\n';
  yield '[';
  for await (const batch of books()) {
    if (batch.length === 0) continue;
    yield separator + batch.map((book) => JSON.stringify(jsonOf(book, own, currency))).join(',\n');
    separator = ',\n';
  }
  yield '\n]\n';
}

function jsonOf(stamped: StampedBook, own: OwnField[], currency: Currency | null) {
  const { copies, cover, addedAt, changedAt, changedBy, stamp, ownValues, ...book } = stamped;
  return {
    ...book,
    fields: own.length > 0 ? valuesByName(own, ownValues) : undefined,
    copies: copies.map(({ barcode, place, state, callNumber, price }) => {
      const priced = currency && price !== null && { price, currency };
      return { barcode, place, state, callNumber: callNumber ?? undefined, ...priced };
    }),
    dustjacket_version: stamp,
  };
}

async function* marc(
  books: Books,
  own: OwnField[],
  currency: Currency | null,
): AsyncGenerator<string> {
  for await (const batch of books()) {
    yield batch.map((book) => formatRecord(recordOf('marc', book, own, currency))).join('');
  }
}

async function* marcxml(
  books: Books,
  own: OwnField[],
  currency: Currency | null,
): AsyncGenerator<string> {
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="${MARCXML_NAMESPACE}">\n`;
  for await (const batch of books()) {
    yield batch.map((book) => formatXmlRecord(recordOf('marcxml', book, own, currency))).join('');
  }
  yield '</collection>\n';
}

export function recordOf(
  format: 'marc' | 'marcxml',
  book: StampedBook,
  own: OwnField[] = [],
  currency: Currency | null = null,
): MarcRecord {
  const record = marcOfBook(book, own, currency);
  return inTagOrder(format === 'marc' ? fitted(record) : record);
}

function fitted(record: MarcRecord): MarcRecord {
  let size = RESERVED_BYTES;
  const fields = record.fields.filter((field) => (size += sizeOf(field)) <= MAX_RECORD_BYTES);
  return fields.length < record.fields.length
    ? { ...record, fields: [...fields, SHORTENED] }
    : record;
}

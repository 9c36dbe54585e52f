import type { Readable } from 'node:stream';
import type { BookWithCopies } from '../../catalogue/books/book.js';
import { writeCsv } from '../../formats/csv/write.js';
import { formatRecord, MAX_RECORD_BYTES, sizeOf } from '../../formats/marc/iso2709.js';
import { formatXmlRecord, MARCXML_NAMESPACE } from '../../formats/marc/marcxml.js';
import type { MarcRecord } from '../../formats/marc/record.js';
import { streamOfText } from '../../formats/text-stream.js';
import { writeXlsx } from '../../formats/xlsx/write.js';
import type { ExportFormat } from './formats.js';
import { field, marcOfBook } from './marc.js';
import { type Books, tableOf } from './table.js';

const SHORTENED = field('500', '  ', { a: 'Record shortened to fit MARC 21.' });
/** Room for the leader, the control fields and that note. */
const RESERVED_BYTES = 300;

export async function writeBooks(format: ExportFormat, books: Books): Promise<Readable> {
  if (format === 'csv' || format === 'xlsx') {
    const { header, rows } = await tableOf(books);
    return format === 'csv' ? writeCsv(header, rows) : writeXlsx(header, rows);
  }
  return streamOfText({ json, marc, marcxml }[format](books));
}

async function* json(books: Books): AsyncGenerator<string> {
  let separator = '\n';
  yield '[';
  for await (const batch of books()) {
    if (batch.length === 0) continue;
    yield separator + batch.map((book) => JSON.stringify(jsonOf(book))).join(',\n');
    separator = ',\n';
  }
  yield '\n]\n';
}

function jsonOf({ copies, cover, addedAt, changedAt, changedBy, ...book }: BookWithCopies) {
  return {
    ...book,
    copies: copies.map(({ barcode, place, state }) => ({ barcode, place, state })),
  };
}

async function* marc(books: Books): AsyncGenerator<string> {
  for await (const batch of books()) {
    yield batch.map((book) => formatRecord(inTagOrder(fitted(marcOfBook(book))))).join('');
  }
}

async function* marcxml(books: Books): AsyncGenerator<string> {
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="${MARCXML_NAMESPACE}">\n`;
  for await (const batch of books()) {
    yield batch.map((book) => formatXmlRecord(inTagOrder(marcOfBook(book)))).join('');
  }
  yield '</collection>\n';
}

function fitted(record: MarcRecord): MarcRecord {
  let size = RESERVED_BYTES;
  const fields = record.fields.filter((field) => (size += sizeOf(field)) <= MAX_RECORD_BYTES);
  return fields.length < record.fields.length
    ? { ...record, fields: [...fields, SHORTENED] }
    : record;
}

function inTagOrder(record: MarcRecord): MarcRecord {
  return { ...record, fields: record.fields.toSorted((a, b) => Number(a.tag) - Number(b.tag)) };
}

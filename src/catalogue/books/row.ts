import type { Alphabet } from '../../base/text/alphabets.js';
import type { Tables } from '../../platform/db/tables.js';
import { bookFields } from '../fields/book-fields.js';
import type { Book } from './book.js';
import { sortKeys } from './keys.js';

type Row = Omit<Tables['books'], 'id'>;

export function toRow(book: Omit<Book, 'id'>, alphabet: Alphabet): Row {
  return Object.assign(bookFields.toColumns(book), sortKeys(book, alphabet), {
    version: book.version,
    cover: book.cover,
    added_at: book.addedAt,
    changed_at: book.changedAt,
    changed_by: book.changedBy,
  });
}

export function toBook(row: Omit<Row, `${string}_key`> & { id: number }): Book {
  return {
    id: row.id,
    version: row.version,
    ...bookFields.fromColumns(row),
    cover: row.cover,
    addedAt: row.added_at,
    changedAt: row.changed_at,
    changedBy: row.changed_by,
  };
}

import type { Book } from '../../catalogue/books/book.js';
import type { OwnField } from '../../catalogue/own-fields/field.js';

/** A book without its copies, and with only the own and extra fields that are public. */
export interface PublicRecord {
  book: Omit<Book, 'changedBy'>;
  fields: OwnField[];
  /** Of its page. */
  address: string;
}

/** An XML vocabulary in which a record can be written. */
export interface RecordFormat {
  namespace: string;
  schema: string;
  write(this: void, record: PublicRecord): string;
}

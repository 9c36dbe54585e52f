import type { Generated } from 'kysely';
import type { Schema } from '../migration.js';
import type { Tables } from '../tables.js';

type Former = Omit<
  Tables['books'],
  'id' | 'author_key' | 'publisher_key' | 'year_key' | 'changed_at' | 'changed_by'
>;

declare module '../tables.js' {
  interface Tables {
    /** With the book's columns as they were before the change. After an insert, they are null. */
    book_history: { [Column in keyof Former]: Former[Column] | null } & {
      id: Generated<number>;
      /** No foreign key: the history outlives the book. */
      book_id: number;
      action: 'insert' | 'update' | 'delete';
      /** By the database's clock. */
      recorded_at: number;
      /** 1 if Dustjacket did not make the change. */
      by_sql: number;
      /** A screen name; null for the command line, and for SQL. */
      recorded_by: string | null;
      /** Of a deleted book: a JSON array of `{barcode, placeId, place, state}`. */
      copies: string | null;
    };
  }
}

const text = { type: 'text', nullable: true } as const;
const integer = { type: 'integer', nullable: true } as const;

export async function up(schema: Schema): Promise<void> {
  await schema.createTable('book_history', {
    id: { type: 'id' },
    book_id: { type: 'integer' },
    action: { type: 'key', length: 8 },
    recorded_at: { type: 'bigint' },
    by_sql: { type: 'integer' },
    recorded_by: text,
    version: integer,
    title: text,
    title_key: text,
    subtitle: text,
    authors: text,
    publisher: text,
    year: integer,
    isbn: text,
    language: text,
    pages: integer,
    series: text,
    series_number: text,
    tags: text,
    description: text,
    call_number: text,
    cover: text,
    extra: text,
    added_at: { type: 'bigint', nullable: true },
    copies: text,
  });
  await schema.createIndex('book_history', ['book_id', 'id']);
  await schema.createIndex('book_history', ['action', 'id']);
}

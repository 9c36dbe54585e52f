import type { Schema } from '../migration.js';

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

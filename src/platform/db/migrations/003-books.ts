import type { Schema } from '../migration.js';

const optionalText = { type: 'text', nullable: true } as const;
const sortKey = { type: 'key', length: 120, default: '' } as const;

export async function up(schema: Schema): Promise<void> {
  // With these defaults, an insert by plain SQL needs only a title.
  await schema.createTable('books', {
    id: { type: 'id' },
    version: { type: 'integer', default: 1 },
    title: { type: 'text' },
    subtitle: optionalText,
    authors: { type: 'text', default: '[]' },
    publisher: optionalText,
    year: { type: 'integer', nullable: true },
    isbn: { type: 'key', length: 13, nullable: true },
    language: { type: 'key', length: 35, nullable: true },
    pages: { type: 'integer', nullable: true },
    series: optionalText,
    series_number: optionalText,
    tags: { type: 'text', default: '[]' },
    description: optionalText,
    call_number: optionalText,
    cover: { type: 'key', length: 64, nullable: true },
    extra: { type: 'text', default: '{}' },
    title_key: sortKey,
    author_key: sortKey,
    publisher_key: sortKey,
    year_key: { type: 'integer', default: 0 },
    added_at: { type: 'bigint', default: 0 },
    changed_at: { type: 'bigint', default: 0 },
    changed_by: optionalText,
  });
  for (const column of ['title_key', 'author_key', 'publisher_key', 'year_key']) {
    await schema.createIndex('books', [column, 'id']);
  }
  await schema.createIndex('books', ['isbn']);

  await schema.createTable('places', {
    id: { type: 'id' },
    version: { type: 'integer', default: 1 },
    name: { type: 'text' },
    name_key: { type: 'key', length: 300 },
  });
  await schema.createIndex('places', ['name_key'], { unique: true });

  await schema.createTable('copies', {
    id: { type: 'id' },
    book_id: { type: 'integer', references: 'books', onDelete: 'cascade' },
    place_id: { type: 'integer', references: 'places' },
    barcode: { type: 'key', length: 64 },
    state: { type: 'key', length: 16, default: 'available' },
    added_at: { type: 'bigint', default: 0 },
  });
  await schema.createIndex('copies', ['barcode'], { unique: true });
  await schema.createIndex('copies', ['book_id']);
  await schema.createIndex('copies', ['place_id', 'id']);
}

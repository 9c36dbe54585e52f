import type { Schema } from '../migration.js';

const integer = { type: 'integer' } as const;
const text = { type: 'text' } as const;
const letter = { type: 'key', length: 1 } as const;
const term = { type: 'key', length: 140 } as const;

// All of this is derived from `books`, and has no foreign key that could refuse a change there.
export async function up(schema: Schema): Promise<void> {
  await schema.createTable(
    'search_segments',
    { segment: integer, books: integer },
    { primaryKey: ['segment'] },
  );
  await schema.createTable(
    'search_terms',
    { segment: integer, term, field: letter, postings: text },
    { primaryKey: ['segment', 'term', 'field'] },
  );
  await schema.createTable(
    'search_entries',
    { book_id: integer, entry: text },
    { primaryKey: ['book_id'] },
  );
  await schema.createTable(
    'search_values',
    { kind: letter, value_key: term, value: text, books: integer },
    { primaryKey: ['kind', 'value_key'] },
  );
  await schema.createIndex('search_values', ['kind', 'books', 'value_key']);
  await schema.createIndex('copies', ['place_id', 'book_id']);
}

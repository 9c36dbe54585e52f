import type { Schema } from '../migration.js';

declare module '../tables.js' {
  interface Tables {
    /** A segment is a run of book ids with an index of its own. */
    search_segments: { segment: number; books: number };
    /** The books of a segment that have a term in a field, packed as text. */
    search_terms: { segment: number; term: string; field: string; postings: string };
    /** The words under which a book was indexed. */
    search_entries: { book_id: number; entry: string };
    /** Each author, tag, series, language and year, with its number of books. */
    search_values: { kind: string; value_key: string; value: string; books: number };
  }
}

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

import type { Schema } from '../migration.js';

const integer = { type: 'integer' } as const;
const text = { type: 'text' } as const;

export async function up(schema: Schema): Promise<void> {
  await schema.createTable(
    'description_terms',
    { segment: integer, term: { type: 'key', length: 140 }, postings: text },
    { primaryKey: ['segment', 'term'] },
  );
  await schema.createTable(
    'description_entries',
    { book_id: integer, entry: text },
    { primaryKey: ['book_id'] },
  );
  await schema.fillColumn('search_segments', 'outdated', 1);
}

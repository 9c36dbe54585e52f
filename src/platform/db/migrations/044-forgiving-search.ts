import type { Schema } from '../migration.js';

const integer = { type: 'integer' } as const;
const text = { type: 'text' } as const;
const term = { type: 'key', length: 140 } as const;

export async function up(schema: Schema): Promise<void> {
  await schema.createTable(
    'description_terms',
    { segment: integer, term, postings: text },
    { primaryKey: ['segment', 'term'] },
  );
  await schema.createTable(
    'description_entries',
    { book_id: integer, entry: text },
    { primaryKey: ['book_id'] },
  );
  await schema.createTable('search_words', { term }, { primaryKey: ['term'] });
  await schema.fillColumn('search_segments', 'outdated', 1);
}

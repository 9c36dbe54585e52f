import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.createTable(
    'gap_lookups',
    {
      book_id: { type: 'integer', references: 'books', onDelete: 'cascade' },
      state: { type: 'key', length: 16 },
      tries: { type: 'integer' },
      due_at: { type: 'bigint' },
      reasons: { type: 'text', nullable: true },
    },
    { primaryKey: ['book_id'] },
  );
  await schema.createIndex('gap_lookups', ['state', 'due_at', 'book_id']);
}

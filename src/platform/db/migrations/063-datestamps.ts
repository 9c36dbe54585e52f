import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.createTable(
    'book_datestamps',
    { book_id: { type: 'integer' }, stamped_at: { type: 'bigint' } },
    { primaryKey: ['book_id'] },
  );
  await schema.createIndex('book_datestamps', ['stamped_at', 'book_id']);
  await schema.createIndex('books', ['changed_at', 'id']);
  await schema.createIndex('book_history', ['by_sql', 'recorded_at', 'book_id']);
}

import type { Schema } from '../migration.js';

const sortKey = { type: 'key', length: 120 } as const;

export async function up(schema: Schema): Promise<void> {
  for (const table of ['books', 'book_history']) {
    await schema.addColumn(table, 'filing_title', { type: 'text', nullable: true });
    await schema.addColumn(table, 'plain_title_key', { ...sortKey, nullable: true });
  }
  await schema.addColumn('books', 'call_key', { ...sortKey, default: '' });
  await schema.createIndex('books', ['plain_title_key', 'id']);
  await schema.createIndex('books', ['call_key', 'id']);
}

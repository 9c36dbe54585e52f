import type { Schema } from '../migration.js';

const kind = { type: 'key', length: 40 } as const;
const code = { type: 'key', length: 13, nullable: true } as const;

export async function up(schema: Schema): Promise<void> {
  await schema.addColumn('books', 'kind', { ...kind, default: 'book' });
  await schema.addColumn('book_history', 'kind', { ...kind, nullable: true });
  for (const table of ['books', 'book_history']) await schema.addColumn(table, 'code', code);
  await schema.createIndex('books', ['code']);
}

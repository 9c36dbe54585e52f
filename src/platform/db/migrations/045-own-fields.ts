import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.createTable('own_fields', {
    id: { type: 'id' },
    version: { type: 'integer', default: 1 },
    name: { type: 'text' },
    name_key: { type: 'key', length: 300, nullable: true },
    type: { type: 'key', length: 16 },
    choices: { type: 'text' },
    is_public: { type: 'integer' },
    is_on_spine: { type: 'integer' },
  });
  await schema.createIndex('own_fields', ['name_key'], { unique: true });
  for (const table of ['books', 'book_history']) {
    await schema.addColumn(table, 'own_values', { type: 'text', nullable: true });
  }
}

import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  for (const table of ['books', 'book_history']) {
    await schema.addColumn(table, 'credits', { type: 'text', nullable: true });
  }
}

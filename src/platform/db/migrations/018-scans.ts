import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.createTable('scans', {
    id: { type: 'id' },
    code: { type: 'key', length: 64 },
    place: { type: 'text', nullable: true },
    state: { type: 'key', length: 16 },
    reasons: { type: 'text', nullable: true },
    book_id: { type: 'integer', nullable: true, references: 'books', onDelete: 'cascade' },
    scanned_at: { type: 'bigint' },
  });
  await schema.createIndex('scans', ['state', 'id']);
  await schema.createIndex('scans', ['code']);
  await schema.createIndex('scans', ['book_id']);

  await schema.createTable(
    'isbn_service_turns',
    {
      service: { type: 'key', length: 16 },
      next_at: { type: 'bigint' },
      paused_until: { type: 'bigint' },
    },
    { primaryKey: ['service'] },
  );
}

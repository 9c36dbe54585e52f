import type { Generated } from 'kysely';
import type { Schema } from '../migration.js';

declare module '../tables.js' {
  interface Tables {
    scans: {
      id: Generated<number>;
      /** An ISBN's 13 digits, or else whatever was scanned. */
      code: string;
      place: string | null;
      state: 'waiting' | 'added' | 'known' | 'missed';
      /** Why it was missed: messages, as JSON. */
      reasons: string | null;
      book_id: number | null;
      scanned_at: number;
    };
    /** When each ISBN service may next be asked. */
    isbn_service_turns: { service: string; next_at: number; paused_until: number };
  }
}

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

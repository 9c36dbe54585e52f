import type { Schema } from '../migration.js';

const optionalText = { type: 'text', nullable: true } as const;
const owner = (references: string) =>
  ({ type: 'integer', nullable: true, references, onDelete: 'cascade' }) as const;

export async function up(schema: Schema): Promise<void> {
  await schema.createTable('wishes', {
    id: { type: 'id' },
    version: { type: 'integer', default: 1 },
    user_id: owner('users'),
    deletion_id: owner('deleted_users'),
    title: { type: 'text' },
    isbn: { type: 'key', length: 13, nullable: true },
    note: optionalText,
    asked_at: { type: 'bigint' },
    state: { type: 'key', length: 16 },
    answer: optionalText,
    answered_at: { type: 'bigint', nullable: true },
    book_id: { type: 'integer', nullable: true },
  });
  for (const column of ['state', 'user_id', 'deletion_id']) {
    await schema.createIndex('wishes', [column, 'id']);
  }
}

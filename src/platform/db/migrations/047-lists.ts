import type { Schema } from '../migration.js';

const owner = (references: string) =>
  ({ type: 'integer', nullable: true, references, onDelete: 'cascade' }) as const;

export async function up(schema: Schema): Promise<void> {
  await schema.createTable('lists', {
    id: { type: 'id' },
    version: { type: 'integer', default: 1 },
    visibility: { type: 'key', length: 16 },
    name: { type: 'text' },
    note: { type: 'text', nullable: true },
    user_id: owner('users'),
    deletion_id: owner('deleted_users'),
  });
  await schema.createIndex('lists', ['visibility', 'id']);
  await schema.createIndex('lists', ['user_id'], { unique: true });
  await schema.createIndex('lists', ['deletion_id']);

  await schema.createTable(
    'list_books',
    {
      list_id: { ...owner('lists'), nullable: false },
      book_id: { type: 'integer' },
      position: { type: 'integer' },
    },
    { primaryKey: ['list_id', 'book_id'] },
  );
  await schema.createIndex('list_books', ['book_id']);
}

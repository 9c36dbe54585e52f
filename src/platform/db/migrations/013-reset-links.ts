import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.createTable(
    'reset_links',
    {
      token_hash: { type: 'key', length: 64 },
      user_id: { type: 'integer', references: 'users', onDelete: 'cascade' },
      account_hash: { type: 'key', length: 64 },
      expires_at: { type: 'bigint' },
    },
    { primaryKey: ['token_hash'] },
  );
  await schema.createIndex('reset_links', ['user_id']);
  await schema.createIndex('reset_links', ['expires_at']);
}

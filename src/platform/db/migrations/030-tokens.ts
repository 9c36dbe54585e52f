import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.createTable('api_tokens', {
    id: { type: 'id' },
    user_id: { type: 'integer', references: 'users', onDelete: 'cascade' },
    name: { type: 'text' },
    token_hash: { type: 'key', length: 64 },
    added_at: { type: 'bigint' },
  });
  await schema.createIndex('api_tokens', ['token_hash'], { unique: true });
  await schema.createIndex('api_tokens', ['user_id']);
}

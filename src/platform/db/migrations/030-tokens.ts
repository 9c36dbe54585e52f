import type { Generated } from 'kysely';
import type { Schema } from '../migration.js';

declare module '../tables.js' {
  interface Tables {
    api_tokens: {
      id: Generated<number>;
      user_id: number;
      name: string;
      token_hash: string;
      added_at: number;
    };
  }
}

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

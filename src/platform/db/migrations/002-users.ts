import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.createTable('users', {
    id: { type: 'id' },
    version: { type: 'integer' },
    screen_name: { type: 'text' },
    screen_name_key: { type: 'key', length: 300 },
    role: { type: 'key', length: 16 },
    status: { type: 'key', length: 16 },
    full_name: { type: 'text', nullable: true },
    full_name_key: { type: 'key', length: 120 },
    email: { type: 'text', nullable: true },
    email_key: { type: 'key', length: 300 },
    unique_email_key: { type: 'key', length: 300, nullable: true },
    card_number: { type: 'key', length: 64, nullable: true },
    group_name: { type: 'text', nullable: true },
    group_key: { type: 'key', length: 120 },
    password_hash: { type: 'text', nullable: true },
    added_at: { type: 'bigint' },
    signed_in_at: { type: 'bigint' },
  });
  for (const column of ['screen_name_key', 'unique_email_key', 'card_number']) {
    await schema.createIndex('users', [column], { unique: true });
  }
  for (const column of ['full_name_key', 'email_key', 'group_key', 'role', 'signed_in_at']) {
    await schema.createIndex('users', [column, 'id']);
  }

  await schema.createTable('sessions', {
    id: { type: 'id' },
    token_hash: { type: 'key', length: 64 },
    user_id: { type: 'integer', references: 'users', onDelete: 'cascade' },
    remembered: { type: 'integer' },
    user_agent: { type: 'text' },
    started_at: { type: 'bigint' },
    seen_at: { type: 'bigint' },
    expires_at: { type: 'bigint' },
  });
  await schema.createIndex('sessions', ['token_hash'], { unique: true });
  await schema.createIndex('sessions', ['user_id']);
  await schema.createIndex('sessions', ['expires_at']);
}

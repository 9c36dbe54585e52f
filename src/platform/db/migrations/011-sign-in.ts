import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  const hash = { type: 'key', length: 64 } as const;
  const user_id = { type: 'integer', references: 'users', onDelete: 'cascade' } as const;
  const expires_at = { type: 'bigint' } as const;

  await schema.createTable(
    'throttles',
    { key_hash: hash, attempts: { type: 'integer' }, expires_at },
    { primaryKey: ['key_hash'] },
  );
  await schema.createTable(
    'known_browsers',
    { token_hash: hash, user_id, expires_at },
    { primaryKey: ['token_hash', 'user_id'] },
  );
  await schema.createTable(
    'challenges',
    { token_hash: hash, user_id, remembered: { type: 'integer' }, expires_at },
    { primaryKey: ['token_hash'] },
  );
  await schema.createTable(
    'handoff_nonces',
    { nonce: { type: 'key', length: 32 }, expires_at },
    { primaryKey: ['nonce'] },
  );

  for (const table of ['throttles', 'known_browsers', 'challenges', 'handoff_nonces']) {
    await schema.createIndex(table, ['expires_at']);
  }
  await schema.createIndex('known_browsers', ['user_id']);
  await schema.createIndex('challenges', ['user_id']);
}

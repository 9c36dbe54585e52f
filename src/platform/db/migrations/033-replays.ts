import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.createTable(
    'replays',
    {
      key_hash: { type: 'key', length: 64 },
      answer: { type: 'text', nullable: true },
      expires_at: { type: 'bigint' },
      forget_at: { type: 'bigint' },
    },
    { primaryKey: ['key_hash'] },
  );
  await schema.createIndex('replays', ['expires_at']);
}

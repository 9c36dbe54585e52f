import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  const user_id = { type: 'integer', references: 'users', onDelete: 'cascade' } as const;

  await schema.createTable(
    'second_factors',
    { user_id, secret: { type: 'text' }, used_step: { type: 'bigint' } },
    { primaryKey: ['user_id'] },
  );
  await schema.createTable(
    'recovery_codes',
    { user_id, code_hash: { type: 'key', length: 64 } },
    { primaryKey: ['user_id', 'code_hash'] },
  );
}

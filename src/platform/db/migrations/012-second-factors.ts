import type { Schema } from '../migration.js';

declare module '../tables.js' {
  interface Tables {
    second_factors: {
      user_id: number;
      /** In base 32, as the user's app has it. */
      secret: string;
      /** The last half minute whose code was accepted, so that no code works twice. */
      used_step: number;
    };
    recovery_codes: { user_id: number; code_hash: string };
  }
}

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

import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  const name = { type: 'key', length: 64 } as const;
  await schema.createTable(
    'preferences',
    { name, value: { type: 'text' } },
    { primaryKey: ['name'] },
  );
  await schema.createTable(
    'counters',
    { name, value: { type: 'bigint' } },
    { primaryKey: ['name'] },
  );
}

import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  const name = { type: 'key', length: 64 } as const;
  const optionalText = { type: 'text', nullable: true } as const;
  await schema.createTable('jobs', {
    id: { type: 'id' },
    name,
    state: { type: 'key', length: 16 },
    payload: optionalText,
    progress: optionalText,
    result: optionalText,
    error: optionalText,
    attempts: { type: 'integer' },
    due_at: { type: 'bigint', nullable: true },
    holder: { type: 'key', length: 36, nullable: true },
    finished_at: { type: 'bigint', nullable: true },
  });
  await schema.createIndex('jobs', ['due_at', 'id']);
  await schema.createIndex('jobs', ['name', 'id']);
  await schema.createIndex('jobs', ['finished_at']);

  await schema.createTable(
    'schedules',
    { name, rule: { type: 'text' }, due_at: { type: 'bigint' } },
    { primaryKey: ['name'] },
  );
}

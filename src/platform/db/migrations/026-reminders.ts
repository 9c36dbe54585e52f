import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.createTable(
    'sent_reminders',
    { occasion: { type: 'key', length: 64 }, sent_at: { type: 'bigint' } },
    { primaryKey: ['occasion'] },
  );
}

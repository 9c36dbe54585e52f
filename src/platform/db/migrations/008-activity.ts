import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  // Who it was is not kept: the charts only count.
  await schema.createTable('activities', {
    id: { type: 'id' },
    at: { type: 'bigint' },
    kind: { type: 'key', length: 16 },
  });
  await schema.createIndex('activities', ['at', 'kind']);
}

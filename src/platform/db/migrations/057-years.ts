import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.createIndex('loans', ['ended_day', 'id']);
  await schema.createIndex('stock_scans', ['place_id', 'id']);
  await schema.createIndex('users', ['status', 'id']);
}

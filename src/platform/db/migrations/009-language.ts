import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.addColumn('users', 'language', { type: 'key', length: 35, nullable: true });
}

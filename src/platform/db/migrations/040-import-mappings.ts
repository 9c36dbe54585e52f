import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.createTable(
    'import_mappings',
    { row_hash: { type: 'key', length: 64 }, choices: { type: 'text' } },
    { primaryKey: ['row_hash'] },
  );
}

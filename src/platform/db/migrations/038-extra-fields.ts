import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.createTable(
    'extra_fields',
    { name: { type: 'key', length: 300 }, is_public: { type: 'integer' } },
    { primaryKey: ['name'] },
  );
  // The segments that exist were indexed with no regard to who may see a field.
  await schema.addColumn('search_segments', 'outdated', { type: 'integer', default: 1 });
}

import type { Schema } from '../migration.js';

const importId = { type: 'integer', references: 'imports', onDelete: 'cascade' } as const;

export async function up(schema: Schema): Promise<void> {
  await schema.createTable('imports', {
    id: { type: 'id' },
    state: { type: 'key', length: 16 },
    file_name: { type: 'text' },
    upload: { type: 'key', length: 64, nullable: true },
    options: { type: 'text' },
    summary: { type: 'text' },
    started_by: { type: 'text', nullable: true },
    started_at: { type: 'bigint' },
    changed_at: { type: 'bigint' },
  });

  await schema.createTable('import_problems', {
    id: { type: 'id' },
    import_id: importId,
    is_refusal: { type: 'integer' },
    line: { type: 'integer' },
    message: { type: 'text' },
    cells: { type: 'text', nullable: true },
  });
  await schema.createIndex('import_problems', ['import_id', 'is_refusal', 'id']);

  await schema.createTable('import_changes', {
    id: { type: 'id' },
    import_id: importId,
    changes: { type: 'text' },
  });
  await schema.createIndex('import_changes', ['import_id', 'id']);

  await schema.createTable(
    'import_keys',
    {
      match_key: { type: 'bigint' },
      book_id: { type: 'integer', references: 'books', onDelete: 'cascade' },
      fingerprint: { type: 'bigint' },
    },
    { primaryKey: ['match_key', 'book_id', 'fingerprint'] },
  );
  await schema.createIndex('import_keys', ['book_id']);
}

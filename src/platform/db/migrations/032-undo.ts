import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.createTable('undo_changes', {
    id: { type: 'id' },
    made_at: { type: 'bigint' },
    made_by: { type: 'text', nullable: true },
    summary: { type: 'text' },
    undone_at: { type: 'bigint', nullable: true },
    undone_by: { type: 'text', nullable: true },
    remarks: { type: 'text', nullable: true },
  });
  await schema.createIndex('undo_changes', ['made_at']);

  await schema.createTable('undo_steps', {
    id: { type: 'id' },
    change_id: { type: 'integer', references: 'undo_changes', onDelete: 'cascade' },
    name: { type: 'key', length: 64 },
    data: { type: 'text' },
  });
  await schema.createIndex('undo_steps', ['change_id', 'id']);
  await schema.createIndex('undo_steps', ['name', 'id']);
}

import type { Schema } from '../migration.js';

const day = { type: 'key', length: 10, nullable: true } as const;
const deletion_id = { type: 'integer', references: 'deleted_users', onDelete: 'cascade' } as const;

export async function up(schema: Schema): Promise<void> {
  await schema.addColumn('holds', 'end_reason', { type: 'key', length: 16, nullable: true });
  await schema.addColumn('holds', 'no_copy_since', day);

  await schema.createTable('deleted_users', {
    id: { type: 'id' },
    deleted_at: { type: 'bigint' },
    deleted_by: { type: 'text', nullable: true },
    change_id: { type: 'integer', nullable: true },
    account: { type: 'text' },
  });
  await schema.createIndex('deleted_users', ['deleted_at']);

  await schema.createTable(
    'deleted_borrowings',
    {
      deletion_id,
      kind: { type: 'key', length: 16 },
      record_id: { type: 'integer' },
      ended_day: day,
    },
    { primaryKey: ['deletion_id', 'kind', 'record_id'] },
  );
  await schema.createTable(
    'deleted_calendar_feeds',
    { deletion_id, token_hash: { type: 'key', length: 64 } },
    { primaryKey: ['deletion_id'] },
  );
}

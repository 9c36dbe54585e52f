import type { Schema } from '../migration.js';

const optionalText = { type: 'text', nullable: true } as const;
const optionalInstant = { type: 'bigint', nullable: true } as const;

export async function up(schema: Schema): Promise<void> {
  await schema.createTable('outbox', {
    id: { type: 'id' },
    kind: { type: 'key', length: 32 },
    payload: { type: 'text' },
    queued_at: { type: 'bigint' },
    expires_at: { type: 'bigint' },
    due_at: optionalInstant,
    held_until: { type: 'bigint', default: 0 },
    attempts: { type: 'integer', default: 0 },
    address: optionalText,
    fault: { type: 'key', length: 16, nullable: true },
    reply: optionalText,
    failed_at: optionalInstant,
    is_dismissed: { type: 'integer', default: 0 },
  });
  await schema.createIndex('outbox', ['expires_at', 'id']);

  for (const column of ['last_plain_loan', 'last_plain_hold']) {
    await schema.addColumn('calendar_feeds', column, { type: 'integer', default: 0 });
    await schema.fillColumn('calendar_feeds', column, -1);
  }
}

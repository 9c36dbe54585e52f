import type { Schema } from '../migration.js';

const day = { type: 'key', length: 10, nullable: true } as const;
const pointer = (references: string) => ({ type: 'integer', nullable: true, references }) as const;
const loosePointer = (table: string) => ({ ...pointer(table), onDelete: 'set null' }) as const;
const owner = (references: string) =>
  ({ type: 'integer', references, onDelete: 'cascade' }) as const;

export async function up(schema: Schema): Promise<void> {
  // The rule is part of the place's row, so that no place can lack one, or have two.
  await schema.addColumn('places', 'loan_days', { type: 'integer', nullable: true });

  await schema.createTable('loans', {
    id: { type: 'id' },
    book_id: loosePointer('books'),
    copy_id: loosePointer('copies'),
    user_id: loosePointer('users'),
    open_copy_id: pointer('copies'),
    open_user_id: pointer('users'),
    lent_at: { type: 'bigint' },
    lent_day: { ...day, nullable: false },
    lent_by: { type: 'text', nullable: true },
    due_day: day,
    renewals: { type: 'integer', default: 0 },
    ended_day: day,
    outcome: { type: 'key', length: 16, nullable: true },
  });
  await schema.createIndex('loans', ['open_copy_id'], { unique: true });
  for (const column of ['book_id', 'copy_id', 'user_id', 'open_user_id', 'lent_day']) {
    await schema.createIndex('loans', [column, 'id']);
  }
  await schema.createIndex('loans', ['ended_day', 'due_day', 'id']);

  await schema.createTable('loan_overrides', {
    id: { type: 'id' },
    loan_id: owner('loans'),
    at: { type: 'bigint' },
    made_by: { type: 'text', nullable: true },
    warning: { type: 'key', length: 32 },
  });
  await schema.createIndex('loan_overrides', ['loan_id']);

  await schema.createTable('holds', {
    id: { type: 'id' },
    book_id: owner('books'),
    user_id: loosePointer('users'),
    state: { type: 'key', length: 16 },
    placed_at: { type: 'bigint' },
    copy_id: loosePointer('copies'),
    ready_at: { type: 'bigint', nullable: true },
    pickup_day: day,
    ended_day: day,
  });
  for (const column of ['book_id', 'user_id', 'copy_id', 'state']) {
    await schema.createIndex('holds', [column, 'id']);
  }

  await schema.createTable(
    'calendar_feeds',
    { user_id: owner('users'), token_hash: { type: 'key', length: 64 } },
    { primaryKey: ['user_id'] },
  );
  await schema.createIndex('calendar_feeds', ['token_hash'], { unique: true });

  await schema.createTable('desk_answers', {
    id: { type: 'id' },
    desk: { type: 'key', length: 64 },
    at: { type: 'bigint' },
    answer: { type: 'text' },
  });
  await schema.createIndex('desk_answers', ['desk', 'id']);
}

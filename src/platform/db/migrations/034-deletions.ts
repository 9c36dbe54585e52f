import type { Schema } from '../migration.js';

const optionalId = { type: 'integer', nullable: true } as const;
const day = { type: 'key', length: 10 } as const;

export async function up(schema: Schema): Promise<void> {
  await schema.addColumn('book_history', 'details', { type: 'text', nullable: true });

  await schema.createTable(
    'deleted_books',
    { book_id: { type: 'integer' }, version: { type: 'integer' }, merged_into: optionalId },
    { primaryKey: ['book_id'] },
  );

  for (const column of ['deleted_book_id', 'deleted_copy_id']) {
    await schema.addColumn('loans', column, optionalId);
    await schema.createIndex('loans', [column]);
  }

  await schema.createTable('parked_holds', {
    id: { type: 'id' },
    book_id: { type: 'integer' },
    user_id: optionalId,
    parked_day: day,
    ended_day: { ...day, nullable: true },
    hold: { type: 'text' },
  });
  await schema.createIndex('parked_holds', ['book_id']);
}

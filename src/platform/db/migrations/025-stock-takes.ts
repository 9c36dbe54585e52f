import type { Schema } from '../migration.js';

const place = { type: 'integer', references: 'places', onDelete: 'cascade' } as const;

export async function up(schema: Schema): Promise<void> {
  await schema.createTable(
    'stock_takes',
    {
      place_id: place,
      started_at: { type: 'bigint' },
      finished_at: { type: 'bigint', nullable: true },
    },
    { primaryKey: ['place_id'] },
  );

  await schema.createTable('stock_scans', {
    id: { type: 'id' },
    place_id: place,
    barcode: { type: 'key', length: 64 },
  });
  await schema.createIndex('stock_scans', ['place_id', 'barcode'], { unique: true });
}

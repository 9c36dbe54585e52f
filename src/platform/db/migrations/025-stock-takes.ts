import type { Generated } from 'kysely';
import type { Schema } from '../migration.js';

declare module '../tables.js' {
  interface Tables {
    /** A place's latest. */
    stock_takes: { place_id: number; started_at: number; finished_at: number | null };
    /** Of the stock-takes that are under way. A barcode may be one that no copy has. */
    stock_scans: { id: Generated<number>; place_id: number; barcode: string };
  }
}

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

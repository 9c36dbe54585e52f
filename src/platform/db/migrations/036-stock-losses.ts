import type { Schema } from '../migration.js';

export async function up(schema: Schema): Promise<void> {
  await schema.createTable(
    'stock_earlier_losses',
    {
      place_id: { type: 'integer', references: 'places', onDelete: 'cascade' },
      copy_id: { type: 'integer' },
    },
    { primaryKey: ['place_id', 'copy_id'] },
  );
}

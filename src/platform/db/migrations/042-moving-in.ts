import type { Schema } from '../migration.js';

const day = { type: 'key', length: 10, nullable: true } as const;
const owner = (references: string) =>
  ({ type: 'integer', references, onDelete: 'cascade' }) as const;

export async function up(schema: Schema): Promise<void> {
  await schema.addColumn('copies', 'call_number', { type: 'text', nullable: true });

  await schema.createTable('waiting_loans', {
    id: { type: 'id' },
    import_id: owner('imports'),
    line: { type: 'integer' },
    barcode: { type: 'text' },
    borrower: { type: 'text' },
    lent_day: day,
    due_day: day,
    lacks: { type: 'key', length: 16 },
  });
  await schema.createIndex('waiting_loans', ['import_id', 'id']);
  await schema.createIndex('import_problems', ['import_id', 'line']);

  await schema.createTable(
    'import_versions',
    { book_id: owner('books'), version: { type: 'integer' }, same_as: { type: 'integer' } },
    { primaryKey: ['book_id', 'version'] },
  );
}

import { hash } from 'node:crypto';
import { cleanLine } from '../../base/text/clean.js';
import { fold } from '../../base/text/fold.js';
import type { Database } from '../../platform/db/database.js';
import type { Remembered } from '../reading/entry.js';

/** What people chose for the columns of their files, by each file's first row. */
export interface MappingStore {
  recall(firstRow: string[]): Promise<Remembered | null>;
  /** Null forgets. */
  remember(firstRow: string[], choices: Remembered | null): Promise<void>;
}

export function createMappingStore(db: Database): MappingStore {
  const hashOf = (cells: string[]) =>
    hash(
      'sha256',
      cells
        .map((cell) => fold(cleanLine(cell)))
        .join('\n')
        .trimEnd(),
    );

  return {
    async recall(firstRow) {
      const select = db.query.selectFrom('import_mappings').select('choices');
      const row = await select.where('row_hash', '=', hashOf(firstRow)).executeTakeFirst();
      return row ? (JSON.parse(row.choices) as Remembered) : null;
    },

    async remember(firstRow, choices) {
      const key = hashOf(firstRow);
      if (!choices) {
        await db.query.deleteFrom('import_mappings').where('row_hash', '=', key).execute();
        return;
      }
      const row = { row_hash: key, choices: JSON.stringify(choices) };
      await db.insertMissing('import_mappings', [row]);
      await db.query.updateTable('import_mappings').set(row).where('row_hash', '=', key).execute();
    },
  };
}

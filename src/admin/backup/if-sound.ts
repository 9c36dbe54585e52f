import { Conflict } from '../../base/errors.js';
import { findDamage } from '../../platform/db/damage.js';
import { storageCauseOf } from '../../platform/db/errors.js';
import type { BackupSummary } from './format.js';
import { writeBackup, type StoredLibrary, type WriteOptions } from './write.js';

export class DamageFound extends Conflict {
  constructor(
    readonly tables: string,
    rescuedTo?: string,
  ) {
    super(rescuedTo ? 'backup.rescued' : 'backup.ofDamaged', { tables, file: rescuedTo ?? '' });
  }
}

/**
 * A damaged database may read without an error and still lack rows, so it never replaces a good
 * backup. If all its tables can be read, as when only an index is hit, they go to `rescueFile`.
 */
export async function backUpIfSound(
  library: StoredLibrary,
  file: string,
  { rescueFile, ...options }: WriteOptions & { rescueFile: string },
): Promise<BackupSummary> {
  const tables = (await findDamage(library.db)).join(', ');
  if (!tables) return writeBackup(library, file, options);
  try {
    await writeBackup(library, rescueFile, options);
  } catch (error) {
    if (error instanceof Conflict || storageCauseOf(error)) throw new DamageFound(tables);
    throw error;
  }
  throw new DamageFound(tables, rescueFile);
}

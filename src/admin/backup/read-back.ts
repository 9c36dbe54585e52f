import { Conflict, Refusal } from '../../base/errors.js';
import { skipContent } from './archive.js';
import type { BackupSummary } from './format.js';
import { readBackup } from './read.js';

/** Reads the file as a restore would, and refuses it unless it holds all that was written. */
export async function readBack(
  file: string,
  written: BackupSummary,
  signal?: AbortSignal,
): Promise<void> {
  const missing = { ...written.rows };
  let files = 0;
  try {
    await readBackup(file, async (part) => {
      signal?.throwIfAborted();
      if ('rows' in part) {
        missing[part.table] = (missing[part.table] ?? 0) - part.rows.length;
      } else {
        files += 1;
        await skipContent(part);
      }
    });
  } catch (error) {
    throw error instanceof Refusal ? new Conflict('backup.notReadBack') : error;
  }
  const isWhole = files === written.files && Object.values(missing).every((rows) => rows === 0);
  if (!isWhole) throw new Conflict('backup.notReadBack');
}

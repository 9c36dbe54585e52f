import { accessSync, constants, statfsSync } from 'node:fs';
import { dirname } from 'node:path';
import { StorageFault, storageCauseOf, type StorageCause } from '../errors.js';

const NO_ROOM_BYTES = 2 ** 20;

const WORDS: Record<StorageCause, string> = {
  diskFull: 'the disk is full. Free some space',
  readOnly: 'the disk or the file is read-only. Check the disk, and the permissions',
  diskError: 'the disk is full or failing (disk I/O error). Check the disk',
  damaged: 'the file is damaged. Restore a backup into a new DATA_DIR',
};

/** SQLite reports some writes to a full or read-only disk only as having failed. */
function askDisk(file: string): StorageCause | undefined {
  try {
    accessSync(dirname(file), constants.W_OK);
    const { bavail, bsize } = statfsSync(dirname(file));
    return bavail * bsize < NO_ROOM_BYTES ? 'diskFull' : undefined;
  } catch (error) {
    return storageCauseOf(error);
  }
}

function causeOf(message: string, file: string): StorageCause | undefined {
  if (message.includes('disk is full')) return 'diskFull';
  if (message.includes('readonly database')) return 'readOnly';
  if (/image is malformed|malformed database/.test(message)) return 'damaged';
  if (message.includes('disk I/O error')) return askDisk(file) ?? 'diskError';
  return message.includes('unable to open database') ? askDisk(file) : undefined;
}

export function sqliteStorageFault(message: string, file: string): StorageFault | undefined {
  const cause = causeOf(message, file);
  return cause && new StorageFault(cause, `Cannot use the SQLite database: ${WORDS[cause]}.`);
}

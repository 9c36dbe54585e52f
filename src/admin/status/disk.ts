import { access, constants, statfs } from 'node:fs/promises';
import type { StorageCause } from '../../platform/db/errors.js';
import type { Finding } from './finding.js';

const MB = 1e6;
const FULL_UNDER = MB;
/** For the write-ahead log, uploads, and some weeks of use. */
const RESERVE = 250 * MB;

export interface Disk {
  freeBytes: number;
  isWritable: boolean;
}

/** The worst of these folders. */
export async function measureDisk(folders: string[]): Promise<Disk> {
  const disk = { freeBytes: Infinity, isWritable: true };
  for (const folder of folders) {
    const { bavail, bsize } = await statfs(folder);
    disk.freeBytes = Math.min(disk.freeBytes, bavail * bsize);
    await access(folder, constants.W_OK).catch(() => (disk.isWritable = false));
  }
  return disk;
}

/** `refusal` is why a write failed just now, which is all that is known of a server's own disk. */
export function ofDisk(disk: Disk, backupBytes: number, refusal?: StorageCause): Finding {
  const { freeBytes, isWritable } = disk;
  const needed = RESERVE + 2 * backupBytes;
  const known = {
    values: { free: Math.floor(freeBytes / MB), needed: Math.ceil(needed / MB) },
    measures: { disk_free_bytes: freeBytes },
  };
  if (!isWritable) return { ...known, isFine: false, key: 'status.disk.readOnly' };
  if (freeBytes < FULL_UNDER) return { ...known, isFine: false, key: 'status.disk.full' };
  if (freeBytes < needed) return { ...known, isFine: false, key: 'status.disk.low' };
  if (!refusal) return { ...known, isFine: true, key: 'status.disk.fine' };
  return { ...known, isFine: false, key: 'status.disk.refused', values: { cause: refusal } };
}

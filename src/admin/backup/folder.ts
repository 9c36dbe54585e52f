import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { DAY, type Instant } from '../../base/clock.js';
import { ignoreMissing } from '../../platform/files/disk.js';
import { writeBackup, type StoredLibrary } from './write.js';

/** How many of each kind are kept. One kind never pushes out another. */
const KEPT = { nightly: 7, upgrade: 3, manual: 3 };
const NAME = /^dustjacket-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d)Z-(nightly|upgrade|manual)\.tar\.gz$/;

export type BackupKind = keyof typeof KEPT;

export interface StoredBackup {
  name: string;
  path: string;
  kind: BackupKind;
  madeAt: Instant;
  bytes: number;
}

const folderIn = (dataDir: string) => join(dataDir, 'backups');
const namesIn = async (folder: string) => (await readdir(folder).catch(ignoreMissing)) ?? [];

/** Newest first. A backup gets its name only once it is complete and on the disk. */
export async function listBackups(dataDir: string): Promise<StoredBackup[]> {
  const backups: StoredBackup[] = [];
  for (const name of (await namesIn(folderIn(dataDir))).sort().reverse()) {
    const [, dayAndHour, minute, second, kind] = NAME.exec(name) ?? [];
    const path = join(folderIn(dataDir), name);
    const found = kind && (await stat(path).catch(ignoreMissing));
    if (!found) continue;
    const madeAt = Date.parse(`${dayAndHour}:${minute}:${second}Z`);
    backups.push({ name, path, kind: kind as BackupKind, madeAt, bytes: found.size });
  }
  return backups;
}

async function removeAbandoned(folder: string, now: Instant): Promise<void> {
  for (const name of (await namesIn(folder)).filter((name) => name.endsWith('.partial'))) {
    const found = await stat(join(folder, name)).catch(ignoreMissing);
    if (found && found.mtimeMs < now - DAY) await rm(join(folder, name), { force: true });
  }
}

/** Writes a backup into the backups folder, and then removes the oldest of its kind. */
export async function storeBackup(
  library: StoredLibrary,
  kind: BackupKind,
  signal?: AbortSignal,
): Promise<StoredBackup> {
  const madeAt = Math.floor(library.clock.now() / 1000) * 1000;
  const name = `dustjacket-${new Date(madeAt).toISOString().replace(/:|\.000/g, '')}-${kind}.tar.gz`;
  const folder = folderIn(library.dataDir);
  const path = join(folder, name);
  await removeAbandoned(folder, madeAt);
  await writeBackup(library, path, signal);

  // The new one is always kept, even if a wrong clock gave the others later dates.
  const others = (await listBackups(library.dataDir)).filter(
    (backup) => backup.kind === kind && backup.name !== name,
  );
  for (const old of others.slice(KEPT[kind] - 1)) await rm(old.path, { force: true });
  return { name, path, kind, madeAt, bytes: (await stat(path)).size };
}

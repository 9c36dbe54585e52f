import type { Instant } from '../../base/clock.js';
import { openDatabase } from '../../platform/db/open.js';
import type { ThreadContext } from '../../platform/jobs/thread.js';
import { storeBackup, type BackupKind, type StoredBackup } from './folder.js';

export interface BackupTask {
  databaseUrl: string;
  dataDir: string;
  kind: BackupKind;
  now: Instant;
  believedAt: Instant | undefined;
}

export async function backUp(
  { databaseUrl, dataDir, kind, now, believedAt }: BackupTask,
  { signal }: ThreadContext,
): Promise<StoredBackup> {
  const db = await openDatabase({ url: databaseUrl });
  try {
    return await storeBackup({ db, dataDir, clock: { now: () => now } }, kind, {
      signal,
      believedAt,
    });
  } finally {
    await db.close();
  }
}

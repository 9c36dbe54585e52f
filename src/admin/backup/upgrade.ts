import type { Logger } from 'pino';
import { installAuditTriggers } from '../../platform/db/audit-triggers.js';
import { migrate } from '../../platform/db/migrate.js';
import type { StoredLibrary } from './write.js';

/** Migrates, on SQLite after a backup, and installs the triggers that record the history. */
export async function upgradeDatabase(
  library: StoredLibrary & { log?: Pick<Logger, 'warn'> },
): Promise<void> {
  const { db, log } = library;
  async function backUp(): Promise<void> {
    const { storeBackup } = await import('./folder.js');
    await storeBackup(library, 'upgrade');
  }
  await migrate(db, { beforeUpgrade: db.engine === 'sqlite' ? backUp : undefined });

  const triggers = await installAuditTriggers(db);
  if (!triggers.installed) log?.warn(`The history of books is not recorded. ${triggers.advice}`);
}

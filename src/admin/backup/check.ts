import { access, constants } from 'node:fs/promises';
import type { Message } from '../../base/errors.js';
import { checkCovers } from '../../catalogue/covers/upkeep.js';
import { hasAuditTriggers } from '../../platform/db/audit-triggers.js';
import { findDamage, tablesWithLooseRows } from '../../platform/db/damage.js';
import { appliedMigrations, findMigrations } from '../../platform/db/migrate.js';
import { codeOf } from '../../platform/files/disk.js';
import { createFiles } from '../../platform/files/files.js';
import { compareDerived } from './check-store.js';
import type { StoredLibrary } from './write.js';

/** After one of these, nothing more can be found out. */
export const UNREADABLE = [
  'backup.check.damaged',
  'backup.check.noLibrary',
  'backup.check.outdated',
];

/** All that is wrong with a library. It changes nothing, and is safe while the site runs. */
export async function* checkLibrary(library: StoredLibrary): AsyncGenerator<Message> {
  const { db, dataDir } = library;
  const reason = await access(dataDir, constants.R_OK | constants.W_OK).catch(codeOf);
  if (reason) yield { key: 'backup.check.dataDir', values: { folder: dataDir, reason } };

  const unreadable = await whyUnreadable(library);
  if (unreadable) {
    yield unreadable;
    return;
  }

  for (const table of await tablesWithLooseRows(db)) {
    yield { key: 'backup.check.looseRows', values: { table } };
  }
  if (!(await hasAuditTriggers(db))) yield { key: 'backup.check.noTriggers' };

  const derived = await db.transaction(() => compareDerived(db), { readOnly: true, isLong: true });
  const { books, counted, stale } = derived;
  if (books !== counted) yield { key: 'backup.check.count', values: { books, counted } };
  if (stale > 0) yield { key: 'backup.check.stale', values: { stale } };

  const { missing, orphaned } = await checkCovers(db, createFiles(library));
  for (const values of missing) yield { key: 'backup.check.missing', values };
  for (const file of orphaned) yield { key: 'backup.check.orphaned', values: { file } };
}

async function whyUnreadable({ db }: StoredLibrary): Promise<Message | undefined> {
  const fault = (await findDamage(db)).join(', ');
  if (fault) return { key: 'backup.check.damaged', values: { fault } };

  const known = await findMigrations();
  const applied = await appliedMigrations(db, known);
  if (applied.length === 0) return { key: 'backup.check.noLibrary' };
  return applied.length < known.length ? { key: 'backup.check.outdated' } : undefined;
}

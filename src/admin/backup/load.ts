import { randomBytes } from 'node:crypto';
import { rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { Conflict } from '../../base/errors.js';
import { stampAllBooks } from '../../catalogue/datestamps/service.js';
import { blueprintOf } from '../../platform/db/blueprint.js';
import type { Database } from '../../platform/db/database.js';
import { tableNames } from '../../platform/db/introspection.js';
import { appliedMigrations, findMigrations, migrate } from '../../platform/db/migrate.js';
import * as wholeTables from '../../platform/db/whole-tables.js';
import { ignoreMissing, makeFolder, syncFolder, writeNewFile } from '../../platform/files/disk.js';
import { DiskFull, isDiskFull } from '../../platform/files/files.js';
import { explainLock, replaceFile } from '../../platform/files/locked.js';
import { skipContent, type Entry, type OnRead } from './archive.js';
import { digestOf } from './digest.js';
import type { BackupSummary } from './format.js';
import { damageNote } from './notes.js';
import { readBackup, type Header, type Part } from './read.js';
import type { StoredLibrary } from './write.js';

export interface RestoreSummary extends BackupSummary {
  /** Where files went that the data folder had with other contents. */
  setAsideIn?: string;
}

/** Without these, a database holds only what a first start put there. */
const SIGNS_OF_USE = ['users', 'books'];

/** The name of a table that shows the database to be in use, if there is one. */
export async function tableInUse(db: Database): Promise<string | undefined> {
  const present = await tableNames(db);
  for (const table of SIGNS_OF_USE) {
    if (present.includes(table) && (await wholeTables.hasRows(db, table))) return table;
  }
  return undefined;
}

/** Drops the tables of a library that was never used, and with them any triggers. */
async function clearUnused(db: Database): Promise<void> {
  const known = await findMigrations();
  // Refuses the database of a newer program, which has tables that are not known here.
  await appliedMigrations(db, known);
  const ours = (await blueprintOf(known)).map(({ name }) => name);
  const present = await tableNames(db);
  const wasMigrated = present.includes('migrations');
  const table = wasMigrated ? await tableInUse(db) : ours.find((name) => present.includes(name));
  if (table) throw new Conflict('backup.notEmpty', { table });
  if (wasMigrated) await wholeTables.dropTables(db, ours);
}

/** True if a different file was at `path`, and is now at `aside`. */
async function placeFile(path: string, content: Entry['content'], aside: string): Promise<boolean> {
  const existing = await stat(path).catch(ignoreMissing);
  const partial = `${path}.${randomBytes(4).toString('hex')}.partial`;
  await writeNewFile(existing ? partial : path, Readable.from(content));
  if (!existing) return false;
  try {
    if (existing.isFile() && (await digestOf(path)) === (await digestOf(partial))) return false;
    await makeFolder(dirname(aside));
    await replaceFile(path, aside);
    await replaceFile(partial, path);
    await syncFolder(dirname(path));
    return true;
  } catch (error) {
    throw explainLock(error, path);
  } finally {
    await rm(partial, { force: true });
  }
}

/** Reads the whole file, and refuses it unless it can be restored. */
export function checkBackup(file: string, onRead?: OnRead): Promise<Header> {
  const skip = async (part: Part) => ('file' in part ? skipContent(part) : undefined);
  return readBackup(file, skip, onRead);
}

/** Adds the rows, in the caller's transaction, and then puts the files in their places. */
export async function loadParts(
  { db, dataDir, clock }: StoredLibrary,
  file: string,
  { manifest, tables }: Header,
  onRead?: OnRead,
): Promise<RestoreSummary> {
  const aside = join(dataDir, 'backups', `replaced-${clock.now()}`);
  const rows = Object.fromEntries(tables.map(({ name }) => [name, 0]));
  const summary: RestoreSummary = { madeAt: Date.parse(manifest.madeAt), rows, files: 0 };
  async function load(part: Part): Promise<void> {
    if ('rows' in part) {
      await wholeTables.addRows(db, part.table, part.rows);
      rows[part.table] = (rows[part.table] ?? 0) + part.rows.length;
      return;
    }
    const moved = await placeFile(join(dataDir, part.file), part.content, join(aside, part.file));
    if (moved) summary.setAsideIn = aside;
    summary.files += 1;
  }
  await readBackup(file, load, onRead);
  // A harvester may hold later versions than the backup has.
  await stampAllBooks(db, clock.now());
  return summary;
}

/** Loads a backup into a database that is empty, or migrated but unused, and migrates it. */
export async function restoreBackup(library: StoredLibrary, file: string): Promise<RestoreSummary> {
  const { db, dataDir } = library;
  const table = await tableInUse(db);
  if (table) throw new Conflict('backup.notEmpty', { table });
  const header = await checkBackup(file);
  const { manifest, migrations, tables } = header;

  await clearUnused(db);
  await migrate(db, { migrations });
  for (const { name } of tables.filter(({ hasGeneratedIds }) => hasGeneratedIds)) {
    await wholeTables.continueIdsAfter(db, name, manifest.tables[name]?.lastId ?? 0);
  }

  const load = () => loadParts(library, file, header);
  // One transaction, committed after the last file: a restore that is cut off can be run again.
  const summary = await db.transaction(load, { isLong: true }).catch((error: unknown) => {
    throw isDiskFull(error) ? new DiskFull() : error;
  });

  await damageNote(dataDir).remove();
  await migrate(db);
  for (const { name } of tables) await wholeTables.refreshStatistics(db, name);
  return summary;
}

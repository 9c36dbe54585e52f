import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { urlOf } from '../../../test/databases/databases.js';
import {
  blankLibrary,
  migratedLibrary,
  putFile,
  smallLibrary,
} from '../../../test/support/backup-library.js';
import { temporaryFolder } from '../../../test/support/temporary-folder.js';
import { OPERATOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';
import { tableNames } from '../../platform/db/introspection.js';
import { findMigrations, migrate } from '../../platform/db/migrate.js';
import { createJobs } from '../../platform/jobs/runner.js';
import { listBackups, storeBackup } from './folder.js';
import { readBackup } from './read.js';
import { createBackups } from './service.js';
import { upgradeDatabase } from './upgrade.js';

async function afterOneNight(library) {
  const jobs = createJobs({ ...library, timeZone: 'UTC' });
  const backups = createBackups({ ...library, jobs, databaseUrl: urlOf(library.db) });
  library.clock.time += DAY;
  expect(await jobs.runDue()).toBe(1);
  return backups.status(OPERATOR);
}

async function oldSqliteLibrary() {
  const library = await blankLibrary(`sqlite:${temporaryFolder()}/old.db`);
  await migrate(library.db, { migrations: (await findMigrations()).slice(0, 3) });
  return library;
}

test('a backup is made each night, and its time is shown', async () => {
  const library = await smallLibrary();
  const status = await afterOneNight(library);
  expect(status).toMatchObject({ lastSuccessAt: library.clock.time, failure: undefined });
  expect(status.stored).toMatchObject([{ name: 'dustjacket-2026-06-02T120000Z-nightly.tar.gz' }]);
});

test('a night’s failure is shown', async () => {
  const library = await smallLibrary();
  putFile(library, 'backups/dustjacket-2026-06-02T120000Z-nightly.tar.gz', 'something else');
  expect(await afterOneNight(library)).toMatchObject({ failure: 'backup.fileInTheWay' });
});

test('an unused library is not backed up at night', async () => {
  expect((await afterOneNight(await migratedLibrary())).stored).toEqual([]);
});

test('the last few of each kind are kept, and what a crash left goes', async () => {
  const library = await smallLibrary();
  putFile(library, 'backups/mine.tar.gz', 'by hand');
  putFile(library, 'backups/cut-off.partial', '');
  utimesSync(join(library.dataDir, 'backups/cut-off.partial'), 0, 0);
  for (const kind of ['nightly', 'manual', 'manual', 'manual', 'manual']) {
    library.clock.time += DAY;
    await storeBackup(library, kind);
  }
  expect(readdirSync(join(library.dataDir, 'backups')).sort()).toEqual([
    'dustjacket-2026-06-02T120000Z-nightly.tar.gz',
    ...[4, 5, 6].map((day) => `dustjacket-2026-06-0${day}T120000Z-manual.tar.gz`),
    'mine.tar.gz',
  ]);
});

test('SQLite is backed up before an upgrade, and only then', async () => {
  const library = await oldSqliteLibrary();
  await upgradeDatabase(library);
  library.clock.time += DAY;
  await upgradeDatabase(library);
  const [backup, ...others] = await listBackups(library.dataDir);
  expect(others).toEqual([]);
  expect((await readBackup(backup.path, async () => {})).migrations).toHaveLength(3);

  const fresh = await blankLibrary();
  await upgradeDatabase(fresh);
  expect(await listBackups(fresh.dataDir)).toEqual([]);
});

test('without that backup there is no upgrade', async () => {
  const library = await oldSqliteLibrary();
  putFile(library, 'backups', 'not a folder');
  await expect(upgradeDatabase(library)).rejects.toThrow();
  expect(await tableNames(library.db)).not.toContain('jobs');
});

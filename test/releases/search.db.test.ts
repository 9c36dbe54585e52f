import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { upgradeDatabase } from '../../src/admin/backup/upgrade.js';
import { createServices } from '../../src/app/services.js';
import { createLog } from '../../src/base/log.js';
import { readSettings } from '../../src/base/settings.js';
import { findMigrations, migrate } from '../../src/platform/db/migrate.js';
import { runSql } from '../../src/platform/db/run-sql.js';
import { openForTest } from '../databases/databases.js';
import { testClock } from '../support/clock.js';
import { testFolder } from '../support/folders.js';

const stored = join(import.meta.dirname, 'fixtures/0.1.0/dustjacket.sqlite.gz');

test.each([
  ['as 0.1.0 stored it', '030'],
  ['whose index was up to date', '043'],
])('a library %s is searched in the new way once the server has started', async (_, last) => {
  const DATA_DIR = testFolder({ 'dustjacket.sqlite': gunzipSync(readFileSync(stored)) });
  const settings = readSettings({ DATA_DIR });
  const db = await openForTest(settings.DATABASE_URL);
  await runSql(db, `update books set description = 'A matchmaker errs.' where title = 'Emma'`);
  const migrations = (await findMigrations()).filter(({ name }) => name.slice(0, 3) <= last);
  if ((await migrate(db, { migrations })).length > 0) {
    await runSql(db, 'update search_segments set outdated = 0');
  }

  const library = { settings, db, dataDir: DATA_DIR, clock: testClock(), log: createLog('warn') };
  await upgradeDatabase(library);
  const { catalogue, platform } = createServices(library);
  const first = async (q: string) =>
    (await catalogue.bookList.page({ q, near: true })).entries[0]?.title;
  expect([await first('les miserbles'), await first('00042')]).toEqual(['Les Misérables', 'Emma']);

  await catalogue.extraFields.catchUp();
  await platform.jobs.runDue();
  expect(await first('matchmakers')).toBe('Emma');
});

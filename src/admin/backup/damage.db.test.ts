import { readFileSync, truncateSync } from 'node:fs';
import { expect, inject, test, vi } from 'vitest';
import { openForTest, urlOf } from '../../../test/databases/databases.js';
import { blankLibrary, smallLibrary } from '../../../test/support/backup-library.js';
import { runCommand } from '../../../test/support/command.js';
import { overwritePage } from '../../../test/support/damage.js';
import { testSite } from '../../../test/support/library.js';
import { DAY } from '../../base/clock.js';
import { runSql } from '../../platform/db/run-sql.js';
import * as disk from '../../platform/files/disk.js';
import { listBackups, storeBackup } from './folder.js';
import { restoreBackup } from './load.js';
import { writeBackup } from './write.js';

const STACK = /\n\s+at |"stack"/;

async function sqliteSite() {
  const site = await testSite();
  await site.addBook('Emma', { copies: [{ barcode: '1' }] });
  const { DATA_DIR, DATABASE_URL } = site.settings;
  return { ...site, env: { DATA_DIR, DATABASE_URL } };
}

// A server looks after its own files.
if (inject('databaseKind') === 'sqlite') {
  test('check and backup name an overwritten table, and the last file stays', async () => {
    const { env } = await sqliteSite();
    await runCommand(['backup', 'good.tar.gz'], env);
    const good = readFileSync(`${env.DATA_DIR}/good.tar.gz`);
    await overwritePage(env.DATABASE_URL, 'copies');

    expect(await runCommand(['check'], env)).toEqual({
      code: 1,
      stdout: expect.stringMatching(
        /^The database file is damaged \(copies\).*\n1 problem found.\n$/,
      ),
      stderr: '',
    });
    expect(await runCommand(['backup', 'good.tar.gz'], env)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/^The database is damaged \(copies\).*\n$/),
    });
    expect(readFileSync(`${env.DATA_DIR}/good.tar.gz`)).toEqual(good);
  }, 120_000);

  test('pages and the nightly job name it too, and no good backup is rotated away', async () => {
    const { env, clock, jobs, db, signedIn, logged } = await sqliteSite();
    for (let night = 0; night < 7; night++) {
      clock.advance(DAY);
      await storeBackup({ db, clock, dataDir: env.DATA_DIR }, 'nightly');
    }
    const good = await listBackups(env.DATA_DIR);
    clock.advance(DAY);
    const admin = await signedIn('admin');
    await overwritePage(env.DATABASE_URL, 'books');

    expect((await admin.get('/books/1')).text()).toContain('The database is damaged');
    expect((await admin.get('/settings')).text()).toContain('Needs attention: Database');
    await jobs.runDue();
    expect((await admin.get('/status')).text()).toContain('The database is damaged (books)');
    expect((await admin.post('/backups')).text()).toContain('damaged (books), so no backup');
    expect(await listBackups(env.DATA_DIR)).toEqual(good);
    expect(logged.join()).toContain('damaged');
    expect(logged.join()).not.toMatch(STACK);
  }, 120_000);

  test('if only an index is hit, the rows are rescued into a file of their own', async () => {
    const library = await smallLibrary();
    const url = urlOf(library.db);
    const query = `select name from sqlite_schema where type = 'index' and tbl_name = 'copies'`;
    await overwritePage(url, (await runSql(library.db, query))[0].name);
    await expect(storeBackup(library, 'nightly')).rejects.toThrow('backup.rescued');

    const [rescued, ...others] = await listBackups(library.dataDir);
    expect([rescued.kind, others]).toEqual(['rescued', []]);
    const { rows } = await restoreBackup(await blankLibrary(), rescued.path);
    expect(rows).toMatchObject({ books: 3, copies: 1 });
  });
}

test('a backup that cannot be read back gets no name, and pushes out no other', async () => {
  const library = await smallLibrary();
  const good = await storeBackup(library, 'manual');
  const { writeNewFile } = disk;
  vi.spyOn(disk, 'writeNewFile').mockImplementationOnce(async (path, ...rest) => {
    await writeNewFile(path, ...rest);
    truncateSync(path, good.bytes - 200);
  });
  library.clock.time += DAY;
  await expect(storeBackup(library, 'manual')).rejects.toThrow('backup.notReadBack');
  expect(await listBackups(library.dataDir)).toEqual([good]);
});

test('a backup that outlasts the warning for held connections logs nothing', async () => {
  const library = await smallLibrary();
  const log = { level: 'warn', warn: vi.fn(), error: vi.fn(), debug: vi.fn() };
  const db = await openForTest(urlOf(library.db), { log, pool: { heldWarningMs: 0 } });
  await writeBackup({ ...library, db }, `${library.dataDir}/slow.tar.gz`);
  expect(log.warn).not.toHaveBeenCalled();
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blankLibrary, contentsOf } from '../../../../test/support/backup-library.js';
import { temporaryFolder } from '../../../../test/support/temporary-folder.js';
import { PASSWORD, testSite } from '../../../../test/support/library.js';
import { backupFile, FIRST_BACKUP, restoreEnded } from '../../../../test/support/restoring.js';
import { OPERATOR } from '../../../base/access.js';
import { HOUR } from '../../../base/clock.js';
import { restoreBackup } from '../../backup/load.js';

test('a running library takes the first release’s backup, just as the command does', async () => {
  const site = await testSite();
  const { visitor, setup, jobs, clock, db, reload, books } = site;
  const path = `/setup/restore?code=${await setup.issueCode()}`;
  await site.identity.get();
  clock.advance(HOUR);
  expect(await jobs.runDue()).toBeGreaterThan(0);
  let reloads = 0;
  reload.listen(async () => void (reloads += 1));

  async function restore(file: File) {
    const answer = await visitor.post(path, { file });
    await restoreEnded(site);
    return visitor.follow(answer);
  }
  const cutShort = await restore(backupFile(readFileSync(FIRST_BACKUP).subarray(0, -200)));
  expect(cutShort.fieldErrors().file).toMatch(/^mine.tar.gz is damaged/);
  const page = await restore(backupFile());
  expect(page.texts('h1')).toEqual(['Sign in']);
  expect(page.notice()).toMatch(
    /Restored 3 books, 2 users.*password.*second backup folder.*Network and time/,
  );
  expect([reloads, site.logged]).toEqual([1, []]);

  const byCommand = await blankLibrary(`sqlite:${temporaryFolder()}/other.db`);
  await restoreBackup(byCommand, FIRST_BACKUP);
  expect(await contentsOf({ db, dataDir: site.settings.DATA_DIR })).toEqual({
    ...(await contentsOf(byCommand)),
    '.status/restored': expect.any(String),
  });

  // Book 2 was deleted, and 4 is the last.
  expect((await books.add(OPERATOR, { title: 'Next' })).id).toBe(5);
  expect((await visitor.post('/login', { screenName: 'ada', password: PASSWORD })).status).toBe(
    303,
  );
  expect((await visitor.get('/')).text()).not.toContain('First steps');
});

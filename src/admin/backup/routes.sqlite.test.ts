import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { putFile } from '../../../test/support/backup-library.js';
import { testSite } from '../../../test/support/library.js';
import { Forbidden } from '../../base/errors.js';
import { readBackup } from './read.js';

test('an admin makes a backup, sees when, and downloads it whole', async () => {
  const { signedIn, settings, clock } = await testSite();
  const admin = await signedIn('admin');
  expect((await admin.get('/backups')).text()).toContain('There is no backup yet');

  const page = await admin.follow(await admin.post('/backups'));
  expect(page.text()).toContain('The last backup was made on');
  const download = await admin.get(page.link('Download'), { 'accept-encoding': 'gzip' });
  putFile({ dataDir: settings.DATA_DIR }, 'download', download.bytes);
  const { manifest } = await readBackup(`${settings.DATA_DIR}/download`, async () => {});
  expect(Date.parse(manifest.madeAt)).toBe(clock.now());
  expect((await admin.get('/backups/..%2Fdownload')).status).toBe(404);
});

test('only an admin may make, list or fetch a backup', async () => {
  const { signedIn, backups } = await testSite();
  const { user, get } = await signedIn('librarian');
  expect((await get('/backups')).status).toBe(403);
  await expect(backups.makeNow(user)).rejects.toThrow(Forbidden);
  await expect(backups.status(user)).rejects.toThrow(Forbidden);
  await expect(backups.get(user, 'any')).rejects.toThrow(Forbidden);
});

test.for([
  ['a file', (path) => writeFileSync(path, '')],
  ['a link to a drive that is gone', (path) => symlinkSync(`${path}-gone`, path, 'junction')],
] as const)('a backups folder that is %s is named, until it is mended', async ([, spoil]) => {
  const { signedIn, settings } = await testSite();
  const admin = await signedIn('admin');
  const folder = join(settings.DATA_DIR, 'backups');
  const words = `No backup can be kept in ${folder}`;
  spoil(folder);
  for (const path of ['/backups', '/status']) {
    expect((await admin.get(path)).texts('.warning').join()).toContain(words);
  }
  expect((await admin.post('/backups')).status).toBe(409);

  rmSync(folder);
  expect((await admin.get('/status')).text()).not.toContain(words);
});

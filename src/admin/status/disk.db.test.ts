import { expect, test, vi } from 'vitest';
import { lendingSite } from '../../../test/support/lending-library.js';
import { HOUR } from '../../base/clock.js';
import { runSql } from '../../platform/db/run-sql.js';
import * as disk from '../../platform/files/disk.js';
import { storeBackup } from '../backup/folder.js';
import { ofDisk } from './disk.js';

/** From now on, the database answers a new loan as it does on a full disk. */
const FILL = {
  sqlite: [
    'create table filler (bytes blob)',
    'create trigger fill before insert on loans begin insert into filler values (zeroblob(9e6)); end',
    'pragma max_page_count = 1500',
  ],
  mysql: [
    'create table filler (id int)',
    `create trigger fill before insert on loans for each row
     signal sqlstate 'HY000' set mysql_errno = 1114, message_text = 'The table is full'`,
  ],
  postgres: [
    'create table filler (id int)',
    `create function fill() returns trigger language plpgsql as 'begin raise disk_full; end'`,
    'create trigger fill before insert on loans for each row execute function fill()',
  ],
};

const MAKE_READ_ONLY = {
  sqlite: 'pragma query_only = on',
  mysql: 'set session transaction read only',
  postgres: 'set default_transaction_read_only = on',
};

test('lending on a full disk says so, and so does the status', async () => {
  const { db, librarian, shelve, signedIn, stateOf, visitor, logged } = await lendingSite();
  await shelve('Emma', ['1']);
  const admin = await signedIn('admin');
  for (const statement of FILL[db.engine]) await runSql(db, statement);

  const desk = await librarian.follow(await librarian.post('/desk', { scan: 'C1' }));
  const answer = await librarian.post('/desk', { borrower: desk.values().borrower, scan: '1' });
  expect([answer.status, await stateOf('1')]).toEqual([503, 'available']);
  expect(answer.text()).toContain('The disk is full, so this was not saved.');
  expect(logged.join()).not.toContain('stack');
  expect((await admin.get('/status')).text()).toContain('because the disk was full');
  expect((await visitor.get('/healthz')).status).toBe(200);
});

test('on a read-only database, saving says so, and whoever is signed in can still read', async () => {
  const site = await lendingSite();
  const { db, clock, librarian, visitor } = site;
  // At once, so that each of the pool's connections gets one.
  const connections = db.engine === 'sqlite' ? 1 : 10;
  await Promise.all(
    Array.from({ length: connections }, () => runSql(db, MAKE_READ_ONLY[db.engine])),
  );
  clock.advance(HOUR / 4);

  expect((await librarian.get('/loans')).status).toBe(200);
  const answer = await librarian.post('/books', { title: 'Kim' });
  expect(answer.status).toBe(503);
  expect(answer.text()).toContain('is read-only, so this was not saved.');
  expect((await visitor.get('/healthz')).status).toBe(200);
});

test.each([
  ['ENOSPC', 'disk is full'],
  ['EROFS', 'read-only'],
])('a backup that meets %s says so', async (code, words) => {
  const site = await lendingSite();
  const failure = Object.assign(new Error(code), { code, syscall: 'write' });
  vi.spyOn(disk, 'writeNewFile').mockRejectedValueOnce(failure);
  const library = { ...site, dataDir: site.settings.DATA_DIR };
  const error = await storeBackup(library, 'manual').catch((refusal) => refusal);
  expect(site.wordingIn('en').t(error.key)).toContain(words);
});

test.each([
  [9000, true, 'status.disk.fine'],
  [400, true, 'status.disk.low'],
  [0, true, 'status.disk.full'],
  [9000, false, 'status.disk.readOnly'],
])('with backups of 100 MB, %i MB free and writable %s is %s', (free, isWritable, key) => {
  const finding = ofDisk({ freeBytes: free * 1e6, isWritable }, 100e6);
  expect([finding.key, finding.isFine]).toEqual([key, key.endsWith('fine')]);
});

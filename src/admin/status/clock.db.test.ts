import { expect, onTestFinished, test } from 'vitest';
import { startSmtp } from '../../../test/peers/smtp.js';
import { lendingSite } from '../../../test/support/lending-library.js';
import { PASSWORD } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { DAY, HOUR, MINUTE } from '../../base/clock.js';
import { runSql } from '../../platform/db/run-sql.js';
import { listBackups, storeBackup } from '../backup/folder.js';

const YEAR = 365 * DAY;
const AGEING = ['holds', 'loans', 'undo_changes', 'replays', 'desk_answers'];
const GROWING = ['sessions', 'known_browsers', 'activities', 'jobs'];

/** A returned loan, a hold that is ready, an open loan, and something to undo. */
async function busyLibrary(settings = {}) {
  const site = await lendingSite(settings);
  const { ada, ben, db } = site;
  await site.setRules({ historyDays: 30 });
  const emma = await site.shelve('Emma', ['1']);
  await site.shelve('Kim', ['2']);
  await site.lend('1', ada);
  await site.reserve(emma, ben);
  await site.takeBack('1');
  await site.lend('2', await site.addUser('dan', 'member', { email: 'dan@example.org' }));
  await site.librarian.post('/desk', { scan: 'C1', formKey: 'a'.repeat(22) });
  const admin = await site.signedIn('admin');
  await admin.post(`/users/${site.cleo.id}/delete`);
  const jobs = site.platform.jobs;
  await jobs.runDue();
  const rowsOf = (tables: string[]) =>
    Promise.all(tables.map((table) => runSql(db, `select * from ${table} order by 1`)));
  return { ...site, jobs, admin, rowsOf };
}

test('a clock that is a year ahead for a minute loses nothing, and schedules recover', async () => {
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  const site = await busyLibrary({ SMTP_URL: smtp.url, BASE_URL: 'http://a.test' });
  const { clock, jobs, rowsOf, settings } = site;
  for (let days = 7; days > 0; days--) {
    const then = { now: () => clock.now() - days * DAY };
    await storeBackup({ db: site.db, clock: then, dataDir: settings.DATA_DIR }, 'nightly');
  }
  const names = async () => (await listBackups(settings.DATA_DIR)).map(({ name }) => name);
  const [ageing, growing, backups] = [await rowsOf(AGEING), await rowsOf(GROWING), await names()];
  expect(ageing[2]).not.toEqual([]);

  clock.jump(YEAR);
  await jobs.runDue();
  await site.newClient().post('/login', { screenName: 'ada', password: PASSWORD });
  clock.advance(MINUTE);
  await jobs.runDue();
  clock.jump(-YEAR);
  await jobs.runDue();

  expect(await rowsOf(AGEING)).toEqual(ageing);
  expect(await rowsOf(GROWING)).toEqual(growing.map((rows) => expect.arrayContaining(rows)));
  expect(await names()).toEqual(expect.arrayContaining(backups));
  expect(smtp.messages).toEqual([]);
  expect((await site.admin.get('/status')).text()).toContain('All is well.');

  clock.advance(DAY);
  await jobs.runDue();
  expect(await names()).toEqual([
    'dustjacket-2026-03-03T100100Z-nightly.tar.gz',
    ...backups.slice(0, 6),
  ]);
  clock.advance(40 * DAY);
  await jobs.runDue();
  expect(await site.stateOf('1')).toBe('available');
  expect(smtp.messages).not.toEqual([]);
});

test('a jump is named, and an admin who says that the clock is right ends the wait', async () => {
  const { clock, jobs, signedIn, stateOf } = await busyLibrary();
  clock.jump(YEAR);
  await jobs.runDue();
  const admin = await signedIn('admin', 'root');
  const page = await admin.get('/status');
  expect(page.texts('.warning')).toEqual([expect.stringMatching(/^Clock.*2027.*2026.*360 more/)]);
  expect(await stateOf('1')).toBe('held');

  await admin.post('/status/clock');
  await jobs.runDue();
  expect(await stateOf('1')).toBe('available');
  expect((await admin.get('/status')).text()).toContain('All is well.');
});

test('a clock that is behind is named', async () => {
  const { clock, status } = await busyLibrary();
  clock.jump(-2 * HOUR);
  expect((await status.report(OPERATOR)).filter(({ isFine }) => !isFine)).toMatchObject([
    { key: 'status.clock.behind', measures: { clock_jump_seconds: -7200 } },
  ]);
});

test('wrong passwords during a jump lock nobody out for a year', async () => {
  const { clock, visitor } = await lendingSite();
  const signIn = (password: string) => visitor.post('/login', { screenName: 'ada', password });
  clock.jump(YEAR);
  for (let tries = 0; tries < 10; tries++) await signIn('wrong');
  expect((await signIn(PASSWORD)).status).toBe(429);
  clock.jump(-YEAR);
  expect((await signIn(PASSWORD)).status).toBe(303);
});

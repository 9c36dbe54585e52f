import { expect, onTestFinished, test } from 'vitest';
import { recordSql } from '../../../test/databases/databases.js';
import { startSmtp } from '../../../test/peers/smtp.js';
import { putFile } from '../../../test/support/backup-library.js';
import { runCommand } from '../../../test/support/command.js';
import { testSite } from '../../../test/support/library.js';
import { temporaryFolder } from '../../../test/support/temporary-folder.js';
import { OPERATOR } from '../../base/access.js';
import { DAY, HOUR, MINUTE } from '../../base/clock.js';
import { Forbidden } from '../../base/errors.js';

const METRICS_TOKEN = 'a token of some length';

/** Its jobs have not been looked for since two hours ago. */
async function withLateJobs(settings = {}) {
  const site = await testSite(settings);
  await site.jobs.runDue();
  site.clock.advance(2 * HOUR);
  return site;
}

test('a library that has just been started is green, and only admins may look', async () => {
  const { jobs, signedIn, status } = await testSite();
  await jobs.runDue();
  const [admin, librarian] = [await signedIn('admin'), await signedIn('librarian')];
  const page = await admin.get('/status');
  expect(page.text()).toContain('All is well.');
  expect(page.all('.finding')).toHaveLength(6);
  expect((await admin.get('/books')).all('.status-banner')).toEqual([]);
  await expect(status.report(librarian.user)).rejects.toThrow(Forbidden);
  await expect(status.confirmClock(librarian.user)).rejects.toThrow(Forbidden);
});

test('while it is green, the banner costs a page no query', async () => {
  const { db, status } = await testSite();
  await status.troubled();
  expect(await recordSql(db, status.troubled)).toEqual([]);
});

test('admins get a banner, under an owner’s layout too, but not on paper', async () => {
  const dataDir = temporaryFolder();
  putFile({ dataDir }, 'decorators/main.eta', '<body id="mine"><%~ it.page.body %></body>');
  const site = await withLateJobs({ DATA_DIR: dataDir });
  const [admin, librarian] = [await site.signedIn('admin'), await site.signedIn('librarian')];
  const page = await admin.get('/books');
  expect(page.body).toContain('id="mine"');
  expect(page.texts('.status-banner')).toEqual(['Needs attention: Routine jobs. See what to do']);
  expect(page.link('See what to do')).toBe('/status');
  expect((await admin.get('/books?printable=true')).all('.status-banner')).toEqual([]);
  expect((await admin.get('/cards/sheets')).all('.status-banner')).toEqual([]);
  expect((await librarian.get('/books')).all('.status-banner')).toEqual([]);

  await site.jobs.runDue();
  expect((await admin.get('/status')).text()).toContain('All is well.');
  expect((await admin.get('/books')).all('.status-banner')).toEqual([]);
});

test('the nightly backup is read back, and a failure is shown until one succeeds', async () => {
  const { clock, jobs, signedIn, settings, status, backups } = await testSite();
  const backup = async () =>
    (await status.report(OPERATOR)).find(({ topic }) => topic === 'backup');
  await signedIn('admin');
  clock.advance(DAY);
  await jobs.runDue();
  expect(await backup()).toMatchObject({ isFine: true, measures: { backup_read_back: 1 } });

  const inTheWay = 'backups/dustjacket-2026-03-04T100000Z-nightly.tar.gz/folder';
  putFile({ dataDir: settings.DATA_DIR }, inTheWay, '');
  clock.advance(DAY);
  await jobs.runDue();
  expect(await backup()).toMatchObject({ isFine: false, key: 'status.backup.failed' });
  clock.advance(HOUR);
  await backups.makeNow(OPERATOR);
  expect(await backup()).toMatchObject({ isFine: true, times: { when: clock.now() } });
  clock.advance(3 * DAY);
  expect(await backup()).toMatchObject({ isFine: false, key: 'status.backup.overdue' });
});

test('a schedule that was given up is named', async () => {
  const { clock, jobs, signedIn } = await testSite();
  jobs.schedule('tidy', { everyMs: HOUR }, () => Promise.reject(new Error('No')), { attempts: 1 });
  clock.advance(HOUR);
  await jobs.runDue();
  const page = await (await signedIn('admin')).get('/status');
  expect(page.texts('.warning')).toEqual([expect.stringContaining('failed the last time: tidy.')]);
});

test('mail that failed is shown with the server’s reply, until it has left', async () => {
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  const site = await testSite({ SMTP_URL: smtp.url });
  const admin = await site.signedIn('admin');
  const warnings = async () => (await admin.get('/status')).texts('.warning');
  smtp.refuseWith(554, '5.7.1 Relay access denied');
  await site.mail.send({ to: 'home@example.org', subject: 'Emma', text: 'It is due.' });
  await site.jobs.runDue();
  expect(await warnings()).toEqual([
    expect.stringMatching(/1 waiting, 0 given up.*“554 5.7.1 Relay access denied”/),
  ]);

  smtp.refuseWith();
  site.clock.advance(5 * MINUTE);
  await site.jobs.runDue();
  expect(await warnings()).toEqual([]);
});

test('the metrics have the same facts, and the site stays ready', async () => {
  const { visitor } = await withLateJobs({ METRICS_TOKEN });
  const { body } = await visitor.get('/metrics', { authorization: `Bearer ${METRICS_TOKEN}` });
  expect(body).toContain('\ndustjacket_status_ok{topic="jobs"} 0\n');
  expect(body).toContain('\ndustjacket_status_ok{topic="backup"} 1\n');
  expect(body).toMatch(/\ndustjacket_disk_free_bytes \d+\n/);
  expect((await visitor.get('/healthz')).status).toBe(200);
});

test('so has check, beside the output and exit code that scripts read', async () => {
  const { DATA_DIR, DATABASE_URL } = (await withLateJobs()).settings;
  const { code, stdout, stderr } = await runCommand(['check'], { DATA_DIR, DATABASE_URL });
  expect([code, stdout]).toEqual([0, 'No problems found.\n']);
  expect(stderr).toMatch(
    /^ok database: .*\nok disk: .*\nok backup: .*\nok mail: .*\nwarning jobs: /,
  );
}, 60_000);

import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { startSmtp } from '../../../test/peers/smtp.js';
import { testFolder } from '../../../test/support/folders.js';
import { submit } from '../../../test/support/forms.js';
import { testSite } from '../../../test/support/library.js';
import { writeBackup } from '../backup/write.js';

const LOGIN = { user: 'desk@example.org', password: ' s3cret %41@word ' };
const LETTER = { to: 'ann@example.org', subject: 'Hello', text: 'A letter' };

async function startServer() {
  const smtp = await startSmtp(LOGIN);
  onTestFinished(smtp.stop);
  const { hostname: host, port } = new URL(smtp.url);
  return { smtp, account: { host, port, encryption: 'none', ...LOGIN, to: 'me@example.org' } };
}

async function setUp(settings = {}) {
  const site = await testSite(settings);
  const admin = await site.signedIn('admin');
  const open = () => admin.get('/settings/mail');
  const send = async (route: string, typed = {}) =>
    admin.follow(await submit(admin, await open(), `/settings/mail${route}`, typed));
  const file = join(site.settings.DATA_DIR, '.settings.json');
  return { ...site, ...(await startServer()), admin, open, send, file };
}

test('a test shows the server’s reply, and mail then leaves with no restart', async () => {
  const { admin, send, account, smtp, mail, jobs } = await setUp();
  expect((await admin.get('/reminders')).link('Set up mail')).toBe('/settings/mail');
  expect(mail.isAvailable).toBe(false);

  expect((await send('/test', account)).notice()).toMatch(/is saved.*me@example.org.*“250 OK/);
  await mail.send(LETTER);
  await jobs.runDue();
  expect(smtp.messages).toMatchObject([
    { to: ['me@example.org'], from: { address: LOGIN.user } },
    { to: [LETTER.to] },
  ]);

  await send('/delete');
  expect(mail.isAvailable).toBe(false);
});

test('the password is in no page, log, backup or served folder', async () => {
  const DATA_DIR = testFolder();
  const site = await setUp({ DATA_DIR, LOG_LEVEL: 'debug', STATIC_MOUNTS: `/all=${DATA_DIR}` });
  const wrong = await site.send('/test', { ...site.account, password: 'not-the-s3cret' });
  expect(wrong.text()).toMatch(/nothing was changed.*sign-in.*“535 5.7.8 … is not the password”/);
  expect(wrong.values()).toMatchObject({ host: '127.0.0.1', user: LOGIN.user });
  expect(site.mail.isAvailable).toBe(false);

  const saved = await site.send('/test', site.account);
  const backup = join(testFolder(), 'backup.tar.gz');
  await writeBackup({ db: site.db, clock: site.clock, dataDir: DATA_DIR }, backup);
  const seen = [wrong.body, saved.body, ...site.logged, gunzipSync(readFileSync(backup))];
  expect(seen.join()).not.toContain('s3cret');
  expect((await site.admin.get('/all/.settings.json')).status).toBe(404);
  if (process.platform !== 'win32') expect(statSync(site.file).mode & 0o777).toBe(0o600);
});

test('the saved password goes only to the server and user that it was typed for', async () => {
  const { send, account, smtp } = await setUp();
  await send('', account);
  const other = await startServer();
  const changes = [
    { port: other.account.port },
    { host: 'localhost' },
    { encryption: 'starttls' },
    { user: 'other@example.org' },
  ];
  for (const change of changes) {
    for (const route of ['', '/test']) {
      const page = await send(route, { ...change, to: account.to });
      expect(page.fieldErrors()).toEqual({ password: expect.stringContaining('again') });
    }
  }
  expect([...smtp.signIns, ...other.smtp.signIns]).toEqual([]);

  await send('/test', { sender: 'news@example.org', to: account.to });
  expect(smtp.messages).toMatchObject([{ from: { address: 'news@example.org' } }]);
});

test.each(['starttls', 'tls'])('with %s, a plain server gets no password', async (encryption) => {
  const { send, account, smtp } = await setUp();
  expect((await send('/test', { ...account, encryption })).text()).toContain('No encrypted');
  expect(smtp.signIns).toEqual([]);
});

test('what a wrong password held up leaves once it is mended', async () => {
  const { send, account, smtp, mail, jobs } = await setUp();
  await send('', { ...account, password: 'wrong' });
  await mail.send(LETTER);
  await jobs.runDue();
  expect(await mail.undelivered()).toMatchObject([{ fault: 'signIn' }]);
  await send('', account);
  await jobs.runDue();
  expect(smtp.messages).toHaveLength(1);
});

test('a preset fills the form in, and a second admin’s save is not replaced unseen', async () => {
  const { admin, send, account } = await setUp();
  const preset = await admin.get('/settings/mail?provider=fastmail');
  expect(preset.values()).toMatchObject({ host: 'smtp.fastmail.com', port: '465' });
  expect(preset.text()).toContain('app password');

  await send('', account);
  const late = await submit(admin, preset, '/settings/mail', { ...account, port: '1' });
  expect([late.status, late.body.includes('s3cret')]).toEqual([409, false]);
});

test('SMTP_URL wins, is named on the page, and can be tested', async () => {
  const { smtp } = await startServer();
  const login = `${encodeURIComponent(LOGIN.user)}:${encodeURIComponent(LOGIN.password)}@`;
  const { admin, open, send, account } = await setUp({
    SMTP_URL: smtp.url.replace('//', `//${login}`),
  });
  const page = await open();
  expect(page.text()).toContain('This is set by SMTP_URL');
  expect(page.body).not.toContain('s3cret');
  expect((await admin.post('/settings/mail', account)).status).toBe(409);
  expect((await send('/test', account)).notice()).toContain('“250 OK');
  expect(smtp.messages).toHaveLength(1);
});

test('a damaged file is reported without its contents, and can be replaced', async () => {
  const { open, send, account, file, logged } = await setUp();
  writeFileSync(file, '{"password": s3cret}');
  expect((await open()).text()).toContain('cannot be read');
  expect(logged).toEqual([expect.not.stringContaining('s3cret')]);
  expect((await send('', account)).text()).not.toContain('cannot be read');
});

import { expect, onTestFinished, test } from 'vitest';
import { selfSigned } from '../../../test/peers/smtp-certificate.js';
import { startSmtp } from '../../../test/peers/smtp.js';
import { testLibrary } from '../../../test/support/library.js';
import { DAY, HOUR, MINUTE } from '../../base/clock.js';
import { createJobs } from '../jobs/runner.js';
import { createMail } from './service.js';

const ANN = 'ann@example.org';
const LOGIN = { user: 'desk', password: 'p@ss word' };
const NO_TROUBLE = { waiting: 0, failed: 0, since: undefined, reply: undefined };

async function setUp(...peer: Parameters<typeof startSmtp>) {
  const smtp = await startSmtp(...peer);
  onTestFinished(smtp.stop);
  const library = await testLibrary();

  /** A process with those settings, and with no other scheduled work. */
  function start(SMTP_URL = smtp.url) {
    const jobs = createJobs({ ...library, timeZone: 'UTC' });
    const mail = createMail({ ...library, jobs, settings: { ...library.settings, SMTP_URL } });
    const queue = mail.defineLetter('note', {
      async draft(to: string) {
        if (to === 'broken') throw new Error('No such book');
        return { to, write: async () => ({ subject: 'Hello', text: 'Hello' }) };
      },
    });
    const after = (ms: number) => (library.clock.advance(ms), jobs.runDue());
    async function post(...addresses: string[]) {
      for (const to of addresses) await queue(to);
      await jobs.runDue();
    }
    return { mail, queue, after, post };
  }
  const urlWith = (password: string, query = {}) =>
    `${smtp.url.replace('//', `//desk:${encodeURIComponent(password)}@`)}?${new URLSearchParams(query)}`;
  return { smtp, clock: library.clock, start, urlWith };
}

test.each([
  [451, '4.3.0 Try later'],
  [550, 'Refused'],
  [553, '5.7.1 Sender address rejected'],
  [554, '5.7.1 Relay access denied'],
])('after %i %s, the letter leaves by itself once that is mended', async (code, words) => {
  const { smtp, start, clock } = await setUp();
  const { mail, post, after } = start();
  smtp.refuseWith(code, words);
  await post(ANN);
  const reply = `${code} ${words}`;
  expect(await mail.trouble()).toEqual({ waiting: 1, failed: 0, since: clock.now(), reply });

  smtp.refuseWith();
  await after(MINUTE);
  await after(DAY);
  expect(smtp.messages).toMatchObject([{ to: [ANN] }]);
  expect(await mail.trouble()).toEqual(NO_TROUBLE);
});

test('a letter outlasts a week with no server', async () => {
  const { smtp, start } = await setUp();
  const gone = await startSmtp();
  await gone.stop();
  const { mail, post, after } = start(gone.url);
  await post(ANN);
  for (let turn = 0; turn < 14; turn++) await after(DAY / 2);
  expect(await mail.undelivered()).toMatchObject([{ fault: 'unreachable', state: 'retrying' }]);

  const mended = start();
  await mended.after(0);
  await mended.after(DAY);
  expect(smtp.messages).toHaveLength(1);
});

test('a bad recipient holds nobody else up, and is tried again only when staff ask', async () => {
  const { smtp, start } = await setUp();
  const { mail, post, after } = start();
  smtp.refuseWith(550, '5.1.1 User unknown', ANN);
  await post(ANN, 'bo@example.org');
  smtp.refuseWith();
  await after(DAY);
  expect(smtp.messages).toMatchObject([{ to: ['bo@example.org'] }]);
  expect(await mail.trouble()).toMatchObject({ waiting: 0, failed: 1 });

  expect(await mail.retry()).toBe(1);
  await after(0);
  expect(smtp.messages).toHaveLength(2);
});

test('a letter at which the server hangs up holds nobody else up', async () => {
  const { smtp, start } = await setUp();
  const { mail, post } = start();
  smtp.hangUpOn(ANN);
  await post(ANN, 'bo@example.org');
  expect(smtp.messages).toMatchObject([{ to: ['bo@example.org'] }]);
  expect(await mail.undelivered()).toMatchObject([{ address: ANN, fault: 'deferred' }]);
});

test('a letter that cannot be written is shown, and holds nobody else up', async () => {
  const { smtp, start } = await setUp();
  const { mail, post } = start();
  await post('broken', ANN);
  expect(smtp.messages).toHaveLength(1);
  expect(await mail.undelivered()).toMatchObject([
    { fault: 'unwritten', reply: 'Error: No such book' },
  ]);
});

test('a letter that no process has tried is trouble after a quarter of an hour', async () => {
  const { start, clock } = await setUp();
  const { mail, queue } = start();
  await queue(ANN);
  expect(await mail.trouble()).toEqual(NO_TROUBLE);
  clock.advance(16 * MINUTE);
  expect(await mail.trouble()).toMatchObject({ waiting: 1, reply: undefined });
});

test('several processes send each letter once', async () => {
  const { smtp, start } = await setUp();
  const processes = [start(), start(), start()];
  const addresses = [...'abcdef'].map((name) => `${name}@example.org`);
  for (const to of addresses) await processes[0].queue(to);
  await Promise.all(processes.map(({ after }) => after(0)));
  expect(smtp.messages.flatMap(({ to }) => to).sort()).toEqual(addresses);
});

test('a retry that a wrong clock put off until next year is made today', async () => {
  const { smtp, start, clock } = await setUp();
  const { post, after } = start();
  smtp.refuseWith(451);
  await post(ANN);
  await after(365 * DAY);
  smtp.refuseWith();
  clock.advance(-365 * DAY);
  await post('bo@example.org');
  expect(smtp.messages).toHaveLength(2);
});

test('with STARTTLS, the library signs in and sends over the encrypted connection', async () => {
  const tls = selfSigned();
  const { smtp, start, urlWith } = await setUp(LOGIN, tls);
  await start(urlWith(LOGIN.password, { 'tls.ca': tls.cert })).post(ANN);
  expect([smtp.signIns, smtp.messages]).toMatchObject([['desk'], [{ isSecure: true }]]);
});

test('a wrong password is named, tried once for all letters, and not kept', async () => {
  const tls = selfSigned();
  const { smtp, start, urlWith } = await setUp(LOGIN, tls);
  const { mail, post } = start(urlWith('wr@ng one', { 'tls.ca': tls.cert }));
  await post(ANN, 'bo@example.org');
  const failure = { fault: 'signIn', reply: '535 5.7.8 … is not the password' };
  expect(await mail.undelivered()).toMatchObject([failure, failure]);
  expect(smtp.signIns).toEqual(['desk']);

  await start(urlWith(LOGIN.password, { 'tls.ca': tls.cert })).after(HOUR);
  expect(smtp.messages).toHaveLength(2);
});

test.each([
  ['that nobody vouches for', 'IP:127.0.0.1', false, 'self-signed'],
  ['for another host', 'DNS:other.test', true, 'does not match'],
])('a certificate %s is named, and gets no password', async (_, name, isTrusted, words) => {
  const tls = selfSigned(name);
  const { smtp, start, urlWith } = await setUp(LOGIN, tls);
  const { mail, post } = start(urlWith(LOGIN.password, isTrusted ? { 'tls.ca': tls.cert } : {}));
  await post(ANN);
  const reply = expect.stringContaining(words);
  expect(await mail.undelivered()).toMatchObject([{ fault: 'certificate', reply }]);
  expect([smtp.signIns, smtp.messages]).toEqual([[], []]);
});

test.each([
  ['smtps:// on a plain port', (url) => url.replace('smtp:', 'smtps:'), 'encryption'],
  ['STARTTLS that is not offered', (url) => `${url}?requireTLS=true`, 'encryption'],
  ['a password that is missing', (url) => url, 'signIn'],
])('%s is named', async (_, urlOf, fault) => {
  const { smtp, start } = await setUp(LOGIN);
  const { mail, post } = start(urlOf(smtp.url));
  await post(ANN);
  expect(await mail.undelivered()).toMatchObject([{ fault }]);
});

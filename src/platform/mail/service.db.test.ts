import { expect, onTestFinished, test } from 'vitest';
import { startSmtp } from '../../../test/peers/smtp.js';
import { testLibrary } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';

const LETTER = {
  to: 'ann@example.org',
  subject: '红楼梦 is due',
  text: 'Zoë,\n.\nbring it back.\n',
};

async function libraryWithMail(settings = {}) {
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  return { ...(await testLibrary({ SMTP_URL: smtp.url, ...settings })), smtp };
}

test('mail leaves after the commit, in the library’s name, and its text is then erased', async () => {
  const { mail, db, jobs, smtp, preferences } = await libraryWithMail({
    MAIL_FROM: 'desk@example.org',
  });
  await preferences.update(OPERATOR, { name: 'St Mary’s, "East"' });
  await db.transaction(() => mail.send(LETTER));
  expect(smtp.messages).toEqual([]);

  await jobs.runDue();
  const from = { name: 'St Mary’s, "East"', address: 'desk@example.org' };
  expect(smtp.messages).toMatchObject([{ ...LETTER, to: [LETTER.to], from }]);
  const rows = await db.query.selectFrom('jobs').selectAll().execute();
  const outbox = await db.query.selectFrom('outbox').selectAll().execute();
  expect(JSON.stringify([rows, outbox])).not.toContain('bring it back');
});

test('a rollback sends nothing', async () => {
  const { mail, db, jobs, smtp } = await libraryWithMail();
  const failing = db.transaction(async () => {
    await mail.send(LETTER);
    throw new Error('Rolled back');
  });
  await expect(failing).rejects.toThrow('Rolled back');
  await jobs.runDue();
  expect(smtp.messages).toEqual([]);
});

test('people’s text adds no header and no recipient', async () => {
  const { mail, jobs, smtp } = await libraryWithMail();
  await mail.send({ ...LETTER, subject: 'Emma\r\nBcc: eve@example.org' });
  await mail.send({ ...LETTER, to: 'ann@example.org, eve@example.org' });
  await jobs.runDue();

  expect(smtp.messages[0].subject).toBe('Emma Bcc: eve@example.org');
  expect(smtp.messages.flatMap(({ to }) => to)).not.toContain('eve@example.org');
});

test('the name and password in SMTP_URL sign in, and that name is the sender', async () => {
  const smtp = await startSmtp({ user: 'desk@example.org', password: 'p@ss/word' });
  onTestFinished(smtp.stop);
  const SMTP_URL = smtp.url.replace('//', '//desk%40example.org:p%40ss%2Fword@');
  const { mail, jobs } = await testLibrary({ SMTP_URL });

  await mail.send(LETTER);
  await jobs.runDue();
  expect(smtp.messages).toMatchObject([{ from: { address: 'desk@example.org' } }]);
});

test('with requireTLS in SMTP_URL, nothing is sent in the clear', async () => {
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  const { mail, jobs, logged } = await testLibrary({ SMTP_URL: `${smtp.url}?requireTLS=true` });

  await mail.send(LETTER);
  await jobs.runDue();
  expect(smtp.messages).toEqual([]);
  expect(logged.join()).toContain('"fault":"encryption"');
});

test('a letter that release 0.1.0 left in the queue is sent, even on its last attempt', async () => {
  const { db, jobs, smtp, clock } = await libraryWithMail();
  const job = { name: 'mail', payload: JSON.stringify(LETTER), state: 'queued' } as const;
  await db.insert('jobs', { ...job, attempts: 9, due_at: clock.now() });
  await jobs.runDue();
  expect(smtp.messages).toMatchObject([{ to: [LETTER.to], text: LETTER.text }]);
});

test('with no mail server, nothing is queued', async () => {
  const { mail, db } = await testLibrary();
  await mail.send(LETTER);
  expect(mail.isAvailable).toBe(false);
  expect(await db.query.selectFrom('jobs').select('id').execute()).toEqual([]);
});

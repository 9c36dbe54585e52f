import { expect, onTestFinished, test } from 'vitest';
import { startSmtp } from '../../../test/peers/smtp.js';
import { deskOf } from '../../../test/support/lent-books.js';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { HOUR, MINUTE } from '../../base/clock.js';

const HOME = 'home@example.org';
const UNKNOWN = [550, '5.1.1 <b>User</b> unknown', HOME] as const;

/** Ann's Emma is due tomorrow. */
async function siteWithLoan() {
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  const site = await testSite({ SMTP_URL: smtp.url });
  const { lending, jobs, clock, users } = site;
  const desk = deskOf(site);
  const ann = await site.addUser('ann', 'member', { fullName: 'Ann Lee', email: HOME });
  const emma = await site.addBook('Emma');
  await desk.lend(emma, ann);
  const change = (values) => site.db.query.updateTable('loans').set(values).execute();
  const dueSoon = () => change({ lent_day: '2026-02-20', due_day: '2026-03-03' });
  await dueSoon();

  const librarian = await site.signedIn('librarian');
  const queue = () => lending.reminders.sendNow(OPERATOR);
  const after = (ms = 0) => (clock.advance(ms), jobs.runDue());
  return {
    ...site,
    ...desk,
    smtp,
    ann,
    emma,
    librarian,
    dueSoon,
    queue,
    after,
    async refused(...reply: Parameters<typeof smtp.refuseWith>) {
      smtp.refuseWith(...reply);
      await queue();
      await after();
    },
    readdress: (user, email) => users.update(OPERATOR, user.id, user.version, { email }),
    page: async () => (await librarian.get('/reminders')).text(),
    slips: async () => (await librarian.get('/reminders/slips')).texts('cite'),
  };
}

test('staff see who was not reached and why, and can print a slip and try again', async () => {
  const { refused, smtp, page, slips, librarian, after } = await siteWithLoan();
  expect(await slips()).toEqual([]);
  await refused(...UNKNOWN);
  const text = await page();
  for (const words of ['Ann Lee', HOME, 'not accept this address', '550 5.1.1 <b>User</b> unknown'])
    expect(text).toContain(words);
  expect(text).not.toContain('Nothing is waiting');
  expect(await slips()).toEqual(['Emma']);

  smtp.refuseWith();
  const answer = await librarian.follow(await librarian.post('/reminders/undelivered/retry'));
  expect(answer.text()).toContain('One message is being tried again');
  await after();
  expect(smtp.messages).toMatchObject([{ to: [HOME] }]);
  expect(await page()).toContain('Nothing is waiting');
  expect(await slips()).toEqual([]);
});

test('a server’s fault is not blamed on the address, and gives a slip too', async () => {
  const { refused, page, slips } = await siteWithLoan();
  await refused(554, '5.7.1 Relay access denied');
  expect(await page()).toMatch(/refused the message.*tried again by itself/);
  expect(await slips()).toEqual(['Emma']);
});

test('what is dealt with is no trouble, keeps its slip, and follows a new address', async () => {
  const site = await siteWithLoan();
  const { librarian, mail } = site;
  await site.refused(...UNKNOWN);
  const [{ id }] = await mail.undelivered();
  const dismiss = async () =>
    (await librarian.follow(await librarian.post(`/reminders/undelivered/${id}/dismiss`))).text();
  expect(await dismiss()).not.toContain(HOME);
  expect(await mail.trouble()).toMatchObject({ waiting: 0, failed: 0 });
  expect(await site.slips()).toEqual(['Emma']);

  await site.readdress(site.ann, 'ann@example.org');
  await site.after();
  expect(site.smtp.messages).toMatchObject([{ to: ['ann@example.org'] }]);
  expect(await dismiss()).toContain('has left in the meantime');
});

test('what is dealt with is still counted, and can be tried again', async () => {
  const { refused, mail, page, signedIn, smtp, librarian, after } = await siteWithLoan();
  await refused(...UNKNOWN);
  await mail.dismiss((await mail.undelivered())[0].id);
  expect(await page()).toMatch(/dealt with, but has not left.*Try again now/);
  expect(await page()).not.toContain('Nothing is waiting');
  const status = await (await signedIn('admin')).get('/status');
  expect(status.texts('.notice p')).toContainEqual(expect.stringContaining('has not left'));

  smtp.refuseWith();
  await librarian.post('/reminders/undelivered/retry');
  await after();
  expect(smtp.messages).toMatchObject([{ to: [HOME] }]);
});

test('a message that has not been tried yet is said to be in the queue', async () => {
  const { queue, page, after } = await siteWithLoan();
  await queue();
  expect(await page()).toContain('One message is in the queue');
  expect(await page()).not.toContain('Nothing is waiting');
  await after();
  expect(await page()).toContain('Nothing is waiting');
});

test('a household that is given two addresses gets one message at each', async () => {
  const site = await siteWithLoan();
  const bo = await site.addUser('bo', 'member', { email: HOME });
  await site.lend(await site.addBook('Walden'), bo);
  await site.dueSoon();
  await site.refused(...UNKNOWN);
  await site.readdress(site.ann, 'ann@example.org');
  await site.readdress(bo, 'bo@example.org');
  for (const ms of [0, HOUR, HOUR]) await site.after(ms);

  expect(site.smtp.messages.map(({ to, text }) => [to, text.match(/^- \w+/gm)])).toEqual([
    [['ann@example.org'], ['- Emma']],
    [['bo@example.org'], ['- Walden']],
  ]);
});

test('whoever keeps a household’s bad address stays on the list, and keeps a slip', async () => {
  const site = await siteWithLoan();
  await site.lend(
    await site.addBook('Walden'),
    await site.addUser('bo', 'member', { email: HOME }),
  );
  await site.dueSoon();
  await site.refused(...UNKNOWN);
  await site.readdress(site.ann, 'ann@example.org');
  await site.after();

  expect(site.smtp.messages).toMatchObject([{ to: ['ann@example.org'] }]);
  expect(await site.mail.undelivered()).toMatchObject([{ address: HOME }]);
  expect(await site.slips()).toEqual(['Walden']);
});

test.for([
  ['the book is returned', ({ takeBack, emma }) => takeBack(emma)],
  ['the book is renewed', ({ lending }) => lending.loans.renew(OPERATOR, 1)],
  ['the address is removed', ({ readdress, ann }) => readdress(ann, null)],
  [
    'mail is turned off',
    ({ lending }) =>
      lending.reminders.setRules(OPERATOR, { sendsMail: false, daysBefore: 2, repeatDays: null }),
  ],
] as const)('a queued reminder does not leave once %s', async ([, act]) => {
  const site = await siteWithLoan();
  await site.refused(451);
  site.smtp.refuseWith();
  await act(site);
  await site.after(MINUTE);
  expect([site.smtp.messages, await site.mail.undelivered()]).toEqual([[], []]);
});

test('a hold that has ended is left out of a queued message', async () => {
  const { addBook, lending, ann, queue, after, smtp, lend, takeBack, addUser } =
    await siteWithLoan();
  const tides = await addBook('Tides');
  await lend(tides, await addUser('bo'));
  await lending.holds.place(OPERATOR, tides.id, ann.id);
  const { hold } = await takeBack(tides);
  await queue();
  await lending.holds.cancel(ann, hold.id);
  await after();
  expect(smtp.messages.map(({ text }) => text.match(/^- \w+/gm))).toEqual([['- Emma']]);
});

test.for([
  [false, 'or renew it'],
  [true, 'has to come back'],
] as const)('reserved since it was queued: %s; so it says “%s”', async ([isReserved, words]) => {
  const { queue, after, smtp, lending, emma, addUser } = await siteWithLoan();
  await queue();
  if (isReserved) await lending.holds.place(OPERATOR, emma.id, (await addUser('bo')).id);
  await after();
  expect(smtp.messages[0].text).toContain(words);
});

test('a refused reminder leaves the list within an hour of the return', async () => {
  const { refused, takeBack, emma, after, mail } = await siteWithLoan();
  await refused(...UNKNOWN);
  await takeBack(emma);
  await after(HOUR);
  expect(await mail.undelivered()).toEqual([]);
});

test('a deleted person’s address leaves the list at once', async () => {
  const { refused, page, after, takeBack, emma, ann, users } = await siteWithLoan();
  await refused(...UNKNOWN);
  await takeBack(emma);
  expect(await page()).toContain(HOME);
  await users.remove(OPERATOR, ann.id);
  await after();
  expect(await page()).not.toContain(HOME);
});

import { expect, onTestFinished, test } from 'vitest';
import { startSmtp } from '../../../test/peers/smtp.js';
import { deskOf } from '../../../test/support/lent-books.js';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { createJobs } from '../../platform/jobs/runner.js';
import { createMail } from '../../platform/mail/service.js';
import { createReminders } from './service.js';

const HOME = 'home@example.org';
const USUAL = { sendsMail: true, daysBefore: 2, repeatDays: null };

/** As another process has them, but without its other scheduled work, such as the nightly backup. */
function startReminders(site) {
  const jobs = createJobs({ ...site, timeZone: site.settings.TIME_ZONE });
  const mail = createMail({ ...site, jobs });
  return { ...createReminders({ ...site, jobs, mail }), runDue: jobs.runDue };
}

/** In Zurich, Ann borrows Emma late on 20 March, and so until 3 April, after the clock change. */
async function siteWithLoan({ hasMail = true } = {}) {
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  const site = await testSite({
    TIME_ZONE: 'Europe/Zurich',
    BASE_URL: 'http://localhost',
    ...(hasMail && { SMTP_URL: smtp.url }),
  });
  const desk = deskOf(site);
  const borrow = async (title, user) => desk.lend(await site.addBook(title), user);

  site.clock.set('2026-03-20T23:30+01:00');
  const ann = await site.addUser('ann', 'member', { fullName: 'Ann Lee', email: HOME });
  const emma = await site.addBook('Emma');
  await desk.lend(emma, ann);

  const reminders = startReminders(site);

  /** The messages that arrive when the scheduled work has run at that time. */
  async function mailAt(time: string) {
    site.clock.set(`2026-${time}+02:00`);
    await reminders.runDue();
    return smtp.messages.splice(0);
  }
  const subjectsAt = async (time) => (await mailAt(time)).map(({ subject }) => subject);
  return { ...site, ...desk, smtp, reminders, ann, emma, borrow, mailAt, subjectsAt };
}

test('a loan gets one warning, and one reminder on the morning after its due day', async () => {
  const { mailAt, subjectsAt } = await siteWithLoan();

  expect(await mailAt('03-31T12:00')).toEqual([]);
  const [warning] = await mailAt('04-01T12:00');
  expect(warning).toMatchObject({ to: [HOME], subject: 'Dustjacket: a book is due soon' });
  expect(warning.text).toContain('- Emma (B000001), due on 3 April 2026');
  expect(warning.links).toEqual(['http://localhost/account/loans']);

  expect(await mailAt('04-03T23:50')).toEqual([]);
  expect(await mailAt('04-04T05:55')).toEqual([]);
  expect(await subjectsAt('04-04T07:00')).toEqual(['Dustjacket: a book is overdue']);
  expect(await mailAt('04-05T12:00')).toEqual([]);
  expect(await mailAt('06-01T12:00')).toEqual([]);
  expect(await mailAt('06-02T12:00')).toEqual([]);
});

test('a household gets one message for all its people, and nothing of others', async () => {
  const site = await siteWithLoan();
  const bo = await site.addUser('bo', 'member', { email: 'Home@Example.org' });
  const cy = await site.addUser('cy', 'member', { email: 'cy@example.org' });
  const tides = await site.addBook('Tides');
  await site.borrow('Walden', bo);
  await site.borrow('Poems', cy);
  await site.lend(tides, cy);
  await site.lending.holds.place(OPERATOR, tides.id, bo.id);
  site.clock.set('2026-04-04T09:00+02:00');
  await site.takeBack(tides);

  const [home, other, ...more] = await site.mailAt('04-04T10:00');
  expect([other.to, more]).toEqual([['cy@example.org'], []]);
  expect(home.subject).toBe('Dustjacket: 2 books are overdue');
  expect(home.text.split('\n').filter((line) => /^(For|-) /.test(line))).toEqual([
    'For Ann Lee:',
    '- Emma (B000001), was due on 3 April 2026',
    'For bo:',
    '- Walden (B000003), was due on 3 April 2026',
    '- Tides, kept until 11 April 2026',
  ]);
});

test('a message is in the language that its reader chose', async () => {
  const { users, ann, mailAt } = await siteWithLoan();
  await users.chooseLanguage(ann, 'de');

  expect((await mailAt('04-04T10:00'))[0].text).toContain('3. April 2026');
});

test('it is sent once, though several processes try at once and one starts later', async () => {
  const site = await siteWithLoan();
  await site.borrow('Walden', site.ann);
  site.clock.set('2026-04-04T10:00+02:00');
  const anotherProcess = () => startReminders(site);

  const attempts = Array.from({ length: 6 }, anotherProcess).map((one) => one.sendNow(OPERATOR));
  expect((await Promise.all(attempts)).sort()).toEqual([0, 0, 0, 0, 0, 1]);
  expect(await anotherProcess().sendNow(OPERATOR)).toBe(0);
  expect(await site.subjectsAt('04-04T10:00')).toEqual(['Dustjacket: 2 books are overdue']);
});

test('a message that the mail server puts off arrives later, once', async () => {
  const { smtp, mailAt } = await siteWithLoan();
  smtp.refuseWith(451);
  expect(await mailAt('04-04T10:00')).toEqual([]);
  smtp.refuseWith();

  expect(await mailAt('04-04T12:00')).toHaveLength(1);
});

test('a renewed book gets a new warning, and a returned one no reminder', async () => {
  const site = await siteWithLoan();
  await site.mailAt('04-02T12:00');
  const { id } = await site.db.query.selectFrom('loans').select('id').executeTakeFirst();
  await site.lending.loans.renew(OPERATOR, id);

  expect(await site.mailAt('04-04T12:00')).toEqual([]);
  expect(await site.subjectsAt('04-16T12:00')).toEqual(['Dustjacket: a book is due soon']);
  await site.takeBack(site.emma);
  expect(await site.mailAt('04-20T12:00')).toEqual([]);
});

test('the admin can drop the warning, repeat the reminder, or stop all mail', async () => {
  const { signedIn, mailAt, reminders } = await siteWithLoan();
  const admin = await signedIn('admin');
  const save = (fields) => admin.post('/reminders/settings', { sendsMail: 'on', ...fields });
  expect((await save({ daysBefore: '31' })).fieldErrors()).toHaveProperty('daysBefore');
  await save({ daysBefore: '', repeatDays: '7' });

  const counts = [];
  for (const day of ['03', '04', '10', '11']) counts.push((await mailAt(`04-${day}T12:00`)).length);
  expect(counts).toEqual([0, 1, 0, 1]);

  await reminders.setRules(OPERATOR, { ...USUAL, sendsMail: false, repeatDays: 7 });
  expect(await mailAt('04-18T12:00')).toEqual([]);
});

test('slips are by group, for those whom no mail reaches', async () => {
  const site = await siteWithLoan();
  const groups = { zoe: 'Year 2', al: 'Year 10', bo: 'year 2', cy: null };
  for (const [name, group] of Object.entries(groups)) {
    await site.borrow(`Book of ${name}`, await site.addUser(name, 'member', { group }));
  }
  site.clock.set('2026-04-04T10:00+02:00');
  const librarian = await site.signedIn('librarian');
  const books = async (query) => (await librarian.get(`/reminders/slips?${query}`)).texts('cite');

  expect(await books('')).toEqual(['cy', 'bo', 'zoe', 'al'].map((name) => `Book of ${name}`));
  expect(await books('group=YEAR+2')).toEqual(['Book of bo', 'Book of zoe']);
  expect(await books('ungrouped=true&everyone=true')).toEqual(['Emma', 'Book of cy']);
  expect((await librarian.get('/reminders')).text()).toContain('One message is waiting.');
});

test('without a mail server, everyone gets a slip', async () => {
  const site = await siteWithLoan({ hasMail: false });
  site.clock.set('2026-04-04T10:00+02:00');
  const librarian = await site.signedIn('librarian');

  expect((await librarian.get('/reminders/slips')).text()).toContain('was due on 3 April 2026');
  expect((await librarian.post('/reminders/mail')).status).toBe(409);
});

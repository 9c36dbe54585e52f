import { describe, expect, onTestFinished, test } from 'vitest';
import { startSmtp } from '../../../test/peers/smtp.js';
import { deskOf } from '../../../test/support/lent-books.js';
import { PASSWORD, testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { createReminders } from '../../lending/reminders/service.js';
import { createJobs } from '../../platform/jobs/runner.js';
import { createMail } from '../../platform/mail/service.js';

const asking = (language: string) => ({ 'accept-language': language });

async function languageOf(client, wish = 'nl') {
  const page = await client.get('/books', asking(wish));
  return page.all('html')[0].lang;
}

test('a visitor’s choice comes before the browser’s, and that before the library’s', async () => {
  const { visitor, preferences } = await testSite();
  expect(await languageOf(visitor)).toBe('en');
  await preferences.update(OPERATOR, { language: 'de' });
  expect(await languageOf(visitor)).toBe('de');
  expect(await languageOf(visitor, 'es-MX')).toBe('es');

  const answer = await visitor.post('/language', { language: 'zh', back: '/books?q=emma' });
  expect(answer.location).toBe('/books?q=emma');
  expect(await languageOf(visitor, 'es-MX')).toBe('zh');

  await visitor.post('/language', { language: '' });
  expect(await languageOf(visitor, 'es-MX')).toBe('es');
});

test('a user’s choice comes first on any computer, and leaves with them', async () => {
  const site = await testSite();
  const ann = await site.signedIn('member', 'ann');
  await ann.post('/language', { language: 'de' });
  expect(await languageOf(ann, 'es')).toBe('de');

  const shared = site.newClient();
  await shared.post('/language', { language: 'zh' });
  await shared.post('/login', { screenName: 'ann', password: PASSWORD });
  expect(await languageOf(shared, 'es')).toBe('de');

  await ann.post('/logout');
  expect(await languageOf(ann, 'es')).toBe('es');
});

test('a language that we lack is refused, and the choice stays', async () => {
  const { visitor } = await testSite();
  await visitor.post('/language', { language: 'de' });
  expect((await visitor.post('/language', { language: 'nl' })).status).toBe(422);
  expect(await languageOf(visitor)).toBe('de');
});

test('no shared cache may keep a page, since its language is one reader’s', async () => {
  const { visitor } = await testSite();
  const { headers } = await visitor.get('/books');
  expect(headers['cache-control']).toContain('private');
});

test('a right-to-left screen name that is copied from a message signs in', async () => {
  const site = await testSite();
  await site.addUser('דנה');
  const { t } = await site.preferences.wording();
  const [, screenName] = /: (.+)/.exec(t('recovery.mail.entry', { screenName: 'דנה', link: '' }));
  const answer = await site.visitor.post('/login', { screenName, password: PASSWORD });
  expect(answer.status).toBe(303);
});

describe.each([
  {
    language: 'de',
    notFound: 'Seite nicht gefunden',
    required: 'Füllen Sie „Titel“ aus.',
    counts: ['1 Buch', '2 Bücher'],
    number: / \d+\.000 /,
    day: '3. April 2026',
    reset: 'Neues Passwort für Dustjacket wählen',
    overdue: 'Dustjacket: Ein Buch ist überfällig',
  },
  {
    language: 'es',
    notFound: 'Página no encontrada',
    required: 'Rellena «Título».',
    counts: ['1 libro', '2 libros'],
    number: / \d+\.000 /,
    day: '3 de abril de 2026',
    reset: 'Elige una nueva contraseña para Dustjacket',
    overdue: 'Dustjacket: un préstamo vencido',
  },
  {
    language: 'zh',
    notFound: '找不到页面',
    required: '请填写“书名”。',
    counts: ['1 种图书', '2 种图书'],
    number: / \d+,000 /,
    day: '2026年4月3日',
    reset: '重设您在Dustjacket的密码',
    overdue: 'Dustjacket：1 册图书已逾期',
  },
])('in $language', ({ language, ...words }) => {
  const wish = asking(language);

  test('titles, errors, plurals, numbers and dates follow', async () => {
    const site = await testSite();
    site.clock.set('2026-03-20T12:00Z');
    const staff = await site.signedIn('librarian');
    const read = async (path) => (await staff.get(path, wish)).text();

    expect((await staff.get('/nowhere', wish)).title()).toContain(words.notFound);
    const refused = await staff.post(
      '/books',
      { title: '', description: 'a'.repeat(200_000) },
      wish,
    );
    expect(refused.fieldErrors().title).toContain(words.required);
    expect(refused.fieldErrors().description).toMatch(words.number);

    const emma = await site.addBook('Emma');
    expect(await read('/books')).toMatch(new RegExp(`${words.counts[0]}(?!\\p{Ll})`, 'u'));
    await site.addBook('Heidi');
    expect(await read('/books')).toContain(words.counts[1]);

    await deskOf(site).lend(emma, staff.user);
    expect(await read('/loans')).toContain(words.day);
  });

  test('mail is in its reader’s language, or else the library’s', async () => {
    const smtp = await startSmtp();
    onTestFinished(smtp.stop);
    const site = await testSite({ SMTP_URL: smtp.url, BASE_URL: 'http://library.test' });
    site.clock.set('2026-03-20T12:00Z');
    const ann = await site.addUser('ann', 'member', { email: 'ann@example.org' });
    await site.addUser('ben', 'member', { email: 'ben@example.org' });
    await site.users.chooseLanguage(ann, language);

    async function resetSubject(email) {
      await site.visitor.post('/login/forgotten', { email }, asking('en'));
      await site.jobs.runDue();
      return smtp.messages.pop().subject;
    }
    expect(await resetSubject('ann@example.org')).toBe(words.reset);
    await site.preferences.update(OPERATOR, { language });
    expect(await resetSubject('ben@example.org')).toBe(words.reset);
    await site.preferences.update(OPERATOR, { language: 'en' });

    // The reminders' jobs alone, so that passing a night makes no backup.
    const jobs = createJobs({ ...site, timeZone: 'UTC' });
    createReminders({ ...site, jobs, mail: createMail({ ...site, jobs }) });
    await deskOf(site).lend(await site.addBook('Emma'), ann);
    await jobs.runDue();
    site.clock.set('2026-04-04T08:30Z');
    await jobs.runDue();
    expect(smtp.messages).toMatchObject([
      { subject: words.overdue, text: expect.stringContaining(words.day) },
    ]);
  });
});

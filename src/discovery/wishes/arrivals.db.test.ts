import { expect, onTestFinished, test } from 'vitest';
import { recordSql } from '../../../test/databases/databases.js';
import { startSmtp } from '../../../test/peers/smtp.js';
import { discoverySite } from '../../../test/support/discovery.js';
import { OPERATOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';

const isbn = '9780306406157';
const DUNE = { title: 'dune', isbn, note: null };

test.for([
  ['added', ({ addBook }) => addBook('Dune', { isbn })],
  ['imported', ({ bringIn }) => bringIn(`Title,ISBN\nDune,${isbn}`)],
  ['given the ISBN', ({ books }) => books.update(OPERATOR, 1, 1, { title: 'Dune', isbn })],
] as const)('a wish comes true when a book is %s', async ([, act]) => {
  const site = await discoverySite();
  const { wishes, ann } = site;
  await wishes.ask(ann.user, DUNE);
  await wishes.ask(ann.user, { title: 'Momo', isbn: null, note: null });
  await wishes.answer(OPERATOR, 1, 1, { state: 'ordered', answer: 'In May', bookId: null });
  await act(site);
  expect(await wishes.news(ann.user)).toMatchObject([
    { state: 'here', answer: null, book: { title: 'Dune' } },
  ]);
});

test('each who waits and has an address is mailed once, in their language', async () => {
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  const site = await discoverySite({ SMTP_URL: smtp.url, BASE_URL: 'http://localhost' });
  const { db, wishes, ann, addUser, books, jobs } = site;
  const member = (name: string) => addUser(name, 'member', { email: `${name}@example.org` });
  const [uwe, bo, cy] = [await member('uwe'), await member('bo'), await member('cy')];
  await db.query.updateTable('users').set({ language: 'de' }).where('id', '=', uwe.id).execute();
  for (const user of [uwe, bo, ann.user]) await wishes.ask(user, DUNE);
  await wishes.ask(cy, { ...DUNE, isbn: null });
  await wishes.answer(OPERATOR, 2, 1, { state: 'declined', answer: 'No', bookId: null });

  const { id } = await site.addBook('Dune', { isbn });
  await books.update(OPERATOR, id, 1, { year: 1965 });
  await wishes.answer(OPERATOR, 4, 1, { state: 'here', answer: 'At the desk', bookId: id });
  await wishes.answer(OPERATOR, 4, 2, { state: 'here', answer: 'In the hall', bookId: id });
  await jobs.runDue();

  const links = ['http://localhost/books/4-dune'];
  expect(smtp.messages.sort((a, b) => a.to[0].localeCompare(b.to[0]))).toMatchObject([
    { to: ['cy@example.org'], text: expect.stringContaining('In the hall'), links },
    { to: ['uwe@example.org'], subject: 'Dustjacket: „Dune“ ist da', links },
  ]);
});

test('a batch of books costs one look at the wishes', async () => {
  const { db, books } = await discoverySite();
  const batch = Array.from({ length: 50 }, (_, i) => ({ title: `Dune ${i}`, isbn }));
  const statements = await recordSql(db, () => books.addMany(OPERATOR, batch));
  expect(statements.filter(({ sql }) => sql.includes('wishes'))).toHaveLength(1);
});

test('a wish is erased half a year after it was settled', async () => {
  const { wishes, ann, clock, jobs } = await discoverySite();
  for (const title of ['A', 'B']) await wishes.ask(ann.user, { title, isbn: null, note: null });
  await wishes.answer(OPERATOR, 1, 1, { state: 'declined', answer: 'No', bookId: null });
  await wishes.answer(OPERATOR, 2, 1, { state: 'ordered', answer: null, bookId: null });
  await jobs.runDue();
  clock.advance(181 * DAY);
  await jobs.runDue();
  expect(await wishes.own(ann.user)).toMatchObject([{ title: 'B' }]);
});

test('news of a wish that a wrong address kept back follows the corrected one', async () => {
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  const { wishes, addUser, addBook, users, jobs, mail } = await discoverySite({
    SMTP_URL: smtp.url,
  });
  const bo = await addUser('bo', 'member', { email: 'bo@example.ogr' });
  smtp.refuseWith(550, '5.1.2 Host unknown', bo.email);
  await wishes.ask(bo, DUNE);
  await addBook('Dune', { isbn });
  await jobs.runDue();
  expect(await mail.undelivered()).toMatchObject([{ kind: 'wish', fault: 'recipient' }]);

  await users.update(OPERATOR, bo.id, bo.version, { email: 'bo@example.org' });
  await jobs.runDue();
  expect(smtp.messages).toMatchObject([{ to: ['bo@example.org'] }]);
});

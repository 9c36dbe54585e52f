import { expect, test } from 'vitest';
import { recordSql } from '../../../test/databases/databases.js';
import { planOf } from '../../../test/databases/query-plans.js';
import { discoverySite } from '../../../test/support/discovery.js';
import { sentBy } from '../../../test/support/editing.js';
import { OPERATOR } from '../../base/access.js';
import { DAY, MINUTE } from '../../base/clock.js';
import { runSql } from '../../platform/db/run-sql.js';

const NEW = 'New on the shelves';
const csvOf = (name: string, count: number, tag = '') =>
  ['Title,Tags', ...Array.from({ length: count }, (_, i) => `${name} ${i},${tag}`)].join('\n');

async function homeSite() {
  const site = await discoverySite();
  const headings = async () => (await site.visitor.get('/')).texts('h2').slice(0, -1);
  async function titlesOn(kind: string) {
    const found = (await site.shelves.forReaders()).find(({ shelf }) => shelf.kind === kind);
    return found?.entries.map(({ title }) => title);
  }
  return { ...site, headings, titlesOn };
}

test('the welcome is the usual one until the admin writes their own', async () => {
  const { visitor, signedIn } = await homeSite();
  const usual = await visitor.get('/');
  expect(usual.texts('h1')).toEqual(['What will you read next?']);

  const admin = await signedIn('admin');
  const form = sentBy(await admin.get('/welcome'));
  await admin.post('/welcome', { ...form, heading: 'Hello, <b>5A', welcome: 'Open daily' });
  const own = await visitor.get('/');
  expect([own.texts('h1'), own.texts('.note')]).toEqual([['Hello, <b>5A'], ['Open daily']]);
});

test('a library that has only imported shows no arrivals, until ten more are imported', async () => {
  const { deletion, bringIn, clock, headings, titlesOn } = await homeSite();
  await deletion.ofBooks(OPERATOR, [1, 2, 3]);
  await bringIn(csvOf('Old', 40));
  expect(await headings()).toEqual(['Something to discover']);
  const today = await titlesOn('discover');

  clock.advance(DAY);
  expect(await titlesOn('discover')).not.toEqual(today);
  await bringIn(csvOf('Fresh', 10, 'Sea'));
  expect(await headings()).toEqual([NEW, 'Something to discover', 'Sea']);
  expect(await titlesOn('new')).toEqual([9, 8, 7, 6, 5, 4, 3, 2, 1, 0].map((i) => `Fresh ${i}`));
});

test('a librarian adds, orders and removes shelves, and can go back to the usual', async () => {
  const { librarian, makeList, books, headings } = await homeSite();
  await makeList('Picks', [2]);
  await makeList('Secret', [1], false);
  await makeList('Empty', []);
  await books.update(OPERATOR, 1, 1, { tags: ['Sea: tales'] });
  expect(await headings()).toEqual(['Picks', NEW]);

  await librarian.post('/shelves', { shelf: 'subject', tag: 'Sea: tales' });
  await librarian.post('/shelves', { shelf: 2 });
  await librarian.post('/shelves/order', { step: 'top:subject:Sea: tales' });
  await librarian.post('/shelves/order', { step: 'remove:discover' });
  await librarian.post('/shelves/order', { step: 'down:list:1' });
  expect(await headings()).toEqual(['Sea: tales', NEW, 'Picks']);
  expect((await librarian.get('/shelves')).text()).toContain('Secret Not shown to readers');

  const problem = async (tag: string) =>
    (await librarian.post('/shelves', { shelf: 'subject', tag })).texts('.error-summary')[0];
  expect(await problem('sea tales')).toContain('has that shelf already');
  expect(await problem('Space')).toContain('No book has the tag “Space”');
  const twice = await librarian.post('/shelves/order', { step: 'remove:discover' });
  expect((await librarian.follow(twice)).notice()).toContain('nothing was changed');

  await librarian.post('/shelves/reset');
  expect(await headings()).toEqual(['Picks', NEW]);
});

test('two librarians who arrange at once both have their way', async () => {
  const { shelves } = await homeSite();
  await Promise.all(['new', 'borrowed'].map((key) => shelves.arrange(OPERATOR, key, 'remove')));
  expect((await shelves.all(OPERATOR)).shelves).toMatchObject([{ shelf: { kind: 'discover' } }]);
});

test('most borrowed names nobody, and reads a bounded run of loans once a minute', async () => {
  const { db, lending, ann, visitor, clock, titlesOn } = await homeSite();
  for (const copyId of [1, 2, 2, 3, 3, 3]) {
    await lending.loans.lend(OPERATOR, { copyId, userId: ann.user.id });
    await lending.loans.takeBack(OPERATOR, copyId);
  }
  const earlier = { lent_at: 0, lent_day: '2026-01-05', ended_day: '2026-01-06', renewals: 0 };
  await db.insertMany('loans', Array(12_000).fill(earlier));
  if (db.engine === 'mysql') await runSql(db, 'analyze table loans');
  const ofLoans = async () =>
    (await recordSql(db, () => visitor.get('/'))).filter(({ sql }) => /from .loans./.test(sql));

  const [statement, ...others] = await ofLoans();
  expect(others).toEqual([]);
  expect(statement.sql).toMatch(/^select .book_id. from .* limit /);
  expect(await planOf(db, statement)).toEqual({ scanned: [], sorts: false });
  expect(await ofLoans()).toEqual([]);
  expect(await titlesOn('borrowed')).toEqual(['Heidi', 'Kim']);

  clock.advance(366 * DAY + MINUTE);
  expect(await titlesOn('borrowed')).toBeUndefined();
});

test('Subjects is in the menu, with the popular ones before A to Z', async () => {
  const { visitor, bringIn } = await homeSite();
  expect((await visitor.get('/tags')).text()).toContain('There are none yet');
  for (const [tag, count] of Object.entries({ Art: 1, Sea: 2, Zoo: 3 })) {
    await bringIn(csvOf(tag, count, tag));
  }
  const page = await visitor.get((await visitor.get('/books')).link('Subjects')!);
  expect(page.texts('ul.subjects')).toEqual(['Zoo 3 Sea 2']);
  expect(page.texts('ul.index')).toEqual(['Art 1 Sea 2 Zoo 3']);
});

test('a subject’s shelf follows its tag through a rename and a merge, and back', async () => {
  const { books, shelves, renames, undo, headings } = await homeSite();
  for (const [i, tag] of ['Sea', 'Boats'].entries()) {
    await books.update(OPERATOR, i + 1, 1, { tags: [tag] });
    await shelves.add(OPERATOR, { kind: 'subject', tag });
  }
  for (const key of ['new', 'discover']) await shelves.arrange(OPERATOR, key, 'remove');

  for (const [to, after] of Object.entries({ Ocean: ['Ocean', 'Boats'], Boats: ['Boats'] })) {
    const change = await renames.rename(OPERATOR, { kind: 'tag', from: 'sea', to, mergeInto: to });
    expect(await headings()).toEqual(after);
    await undo.undo(OPERATOR, change.changeId!);
    expect(await headings()).toEqual(['Sea', 'Boats']);
  }
});

import { expect, test } from 'vitest';
import { importingLibrary } from '../../../test/support/importing.js';
import { testSite } from '../../../test/support/library.js';
import { compareDerived } from '../../admin/backup/check-store.js';
import { OPERATOR } from '../../base/access.js';

const SWEDISH = ['Apan', 'Zebra', 'Åsen', 'Ängen', 'Örnen'];

const inOrder = async ({ bookList }, query = {}) =>
  (await bookList.page({ sort: 'title', ...query })).entries.map(({ title }) => title);

test('books, names and letters follow the library’s alphabet, and go back without it', async () => {
  const site = await testSite();
  const { books, preferences, jobs, visitor, db } = site;
  const named = (name) => ({ title: name, authors: [`Bo ${name}`], tags: [name], series: name });
  await books.addMany(OPERATOR, SWEDISH.slice(1).map(named));
  await preferences.update(OPERATOR, { alphabet: 'sv' });
  await books.add(OPERATOR, named('Apan'));
  expect((await compareDerived(db)).stale).toBe(0);
  await jobs.runDue();

  expect(await inOrder(site)).toEqual(SWEDISH);
  expect(await inOrder(site, { sort: 'author' })).toEqual(SWEDISH);
  expect(await inOrder(site, { from: 'Ä' })).toEqual(['Ängen', 'Örnen']);
  expect(await inOrder(site, { q: 'asen', tag: 'Asen' })).toEqual(['Åsen']);
  for (const path of ['/series', '/filters/tag', '/filters/tag?q=bo']) {
    expect((await visitor.get(path)).texts('.index a')).toEqual(SWEDISH);
  }
  const authors = await visitor.get('/authors?from=%C3%85');
  expect(authors.texts('.index a')).toEqual(['Bo Åsen', 'Bo Ängen', 'Bo Örnen']);
  expect(authors.texts('.letters')[0]).toMatch(/Z Å Ä Ö$/);
  expect((await compareDerived(db)).stale).toBe(0);

  await preferences.update(OPERATOR, { alphabet: 'plain' });
  await jobs.runDue();
  const plain = ['Ängen', 'Apan', 'Åsen', 'Örnen', 'Zebra'];
  expect(await inOrder(site)).toEqual(plain);
  expect((await visitor.get('/series')).texts('.index a')).toEqual(plain);
  expect(
    await db.query.selectFrom('book_history').where('action', '=', 'update').selectAll().execute(),
  ).toEqual([]);
});

test('a name is filed as its source wrote it', async () => {
  const library = await importingLibrary();
  const names = ['García Soto, Ana', 'Le Gall, Ann', 'Hill, Bo', 'Moss, Di', 'Ek B.', 'Dorn, Cy'];
  await library.bringIn(`title,author\n${names.map((name) => `"${name}","${name}"`).join('\n')}`);
  expect(await inOrder(library, { sort: 'author' })).toEqual(names.toSorted());
});

test('a filing title moves a book, which is still known by its own', async () => {
  const library = await importingLibrary();
  const { books, twins, search, bringIn } = library;
  const book = { title: '1984', authors: ['Bo Ek'] };
  await books.addMany(OPERATOR, [{ title: '1984 and After' }, { title: 'Mars' }, { title: 'Oak' }]);
  const { id } = await books.add(OPERATOR, { ...book, filingTitle: 'Nineteen eighty-four' });
  expect(await inOrder(library)).toEqual(['1984 and After', 'Mars', '1984', 'Oak']);
  expect(await twins.of(book)).toMatchObject([{ id }]);
  expect((await search.find({ text: '1984', filters: {}, offset: 0, limit: 1 })).ids).toEqual([id]);
  expect(await bringIn('title,author\n1984,Bo Ek')).toMatchObject({ added: 0 });
});

test('books from before the sort by call number get their keys at the next start', async () => {
  const site = await testSite();
  await site.books.addMany(
    OPERATOR,
    ['B', 'A'].map((title) => ({ title, callNumber: title })),
  );
  await site.db.query.updateTable('books').set({ call_key: '' }).execute();
  expect((await compareDerived(site.db)).stale).toBe(0);
  await site.filing.catchUp();
  await site.jobs.runDue();
  expect(await inOrder(site, { sort: 'callNumber' })).toEqual(['A', 'B']);
});

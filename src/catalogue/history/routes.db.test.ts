import { expect, test } from 'vitest';
import { picture } from '../../../test/samples/pictures.js';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { Forbidden } from '../../base/errors.js';
import { runSql } from '../../platform/db/run-sql.js';

async function siteWithEmma(more = {}) {
  const site = await testSite();
  const ada = await site.signedIn('librarian', 'Ada');
  const emma = await site.books.add(ada.user, { title: 'Emma', ...more });
  const undelete = async (id = 1) => ada.follow(await ada.post(`/books/${id}/undelete`));
  const copiesNow = async () =>
    (await site.books.get(1)).copies.map(({ barcode, place, state }) => [barcode, place, state]);
  return { ...site, ada, emma, undelete, copiesNow };
}

test('the history says who changed what, and never credits SQL to the last editor', async () => {
  const { ada, books, db } = await siteWithEmma({ extra: { Shelf: '<b>' } });
  await ada.post('/books/1', { version: 1, authors: 'Jane Austen' });
  await runSql(db, `update books set title = 'Emma II', version = version + 1`);
  await books.reindex(OPERATOR);
  await books.update(OPERATOR, 1, 3, { year: 1815 });
  await books.remove(ada.user, 1, 4);

  const page = await ada.get('/books/1/history');
  expect(page.texts('h2')).toEqual([
    'Deleted by Ada',
    'Changed from the command line',
    'Changed by SQL',
    'Changed by Ada',
    'Added by Ada',
  ]);
  expect(page.texts('tbody')).toEqual([
    'Year None 1815',
    'Title Emma Emma II',
    'Authors None Jane Austen',
    'Title Emma Shelf <b>',
  ]);
});

test('an earlier version comes back whole, unless someone has saved meanwhile', async () => {
  const { ada, books, emma } = await siteWithEmma({ cover: 'aa/old', tags: ['Novel'] });
  await books.update(ada.user, 1, 1, { title: 'Kim', cover: null, tags: [], extra: { A: 'b' } });
  const { version, entry } = (await ada.get('/books/1/history')).values();

  expect((await ada.post('/books/1/restore', { version: 1, entry })).status).toBe(409);
  expect((await ada.post('/books/1/restore', { version, entry })).status).toBe(303);
  expect(await books.get(1)).toEqual({ ...emma, version: 3, changedAt: expect.any(Number) });
  expect((await ada.get('/books?q=emma')).texts('cite')).toEqual(['Emma']);

  await books.add(ada.user, { title: 'Another' });
  expect((await ada.post('/books/2/restore', { version: 1, entry })).status).toBe(404);
});

test.each(['Ada', 'SQL'])('a book deleted by %s comes back with its copies', async (who) => {
  const copies = [
    { barcode: '图"1', place: 'Salle d’été 😀', state: 'reference' },
    { barcode: '2', place: 'Hall' },
    { barcode: 'removed earlier' },
  ];
  const site = await siteWithEmma({ copies });
  const { ada, books, places, emma } = site;
  const bytes = await picture().jpeg().toBuffer();
  const { cover } = await site.covers.saveWith({ bytes }, (named) =>
    books.update(ada.user, 1, 1, named),
  );
  await site.copies.remove(ada.user, emma.copies[2].id);
  if (who === 'SQL') await runSql(site.db, 'delete from books');
  else await ada.post('/books/1/delete', { version: 2 });
  await places.remove(ada.user, emma.copies[0].placeId);
  await places.update(ada.user, emma.copies[1].placeId, 1, { name: 'Lobby', loanDays: 7 });
  expect((await ada.get('/deleted')).text()).toContain(`Deleted by ${who}`);

  const page = await site.undelete();
  expect(page.notice()).toBe('“Emma” is back. Not everything is as it was: see below.');
  expect(page.text()).toContain('The place Salle d’été 😀 had been deleted');
  expect(page.text().includes('holds and past loans that it had do not')).toBe(who === 'SQL');
  expect(await books.get(1)).toMatchObject({ cover, addedAt: emma.addedAt, version: 3 });
  expect((await site.copiesNow()).sort()).toEqual([
    ['2', 'Lobby', 'available'],
    ['图"1', 'Salle d’été 😀', 'reference'],
  ]);
  expect((await ada.get('/deleted')).texts('cite')).toEqual([]);
  expect((await ada.get('/books/1/history')).texts('h2')[0]).toBe('Brought back by Ada');
});

test('a barcode that was taken meanwhile is replaced, and the librarian is told', async () => {
  const site = await siteWithEmma({ copies: [{ barcode: '77' }] });
  await site.books.remove(OPERATOR, 1, 1);
  await site.addBook('Kim', { copies: [{ barcode: '77' }] });
  expect((await site.undelete()).text()).toContain('Another copy has the barcode 77');
  expect(await site.copiesNow()).toMatchObject([['B000001', expect.any(String), 'available']]);
});

test('a book that was merged away comes back without the copies that it gave', async () => {
  const site = await siteWithEmma();
  await site.addBook('Emma, again');
  await site.selection.merge(OPERATOR, 2, 1);
  expect((await site.ada.get('/deleted')).text()).toContain('It had no copies left');
  await site.undelete();
  expect(await site.copiesNow()).toEqual([]);
  expect((await site.books.get(2)).copies).toHaveLength(2);
});

test('of simultaneous undeletes, one wins', async () => {
  const { ada, books, copiesNow } = await siteWithEmma();
  await books.remove(OPERATOR, 1, 1);
  const answers = await Promise.all([1, 2, 3].map(() => ada.post('/books/1/undelete')));
  expect(answers.map(({ status }) => status).sort()).toEqual([303, 409, 409]);
  expect([await books.count(), (await copiesNow()).length]).toEqual([1, 1]);
  expect((await ada.post('/books/9/undelete')).status).toBe(404);
});

test('a book is found among many deleted ones, by paging or by its title', async () => {
  const { ada, books } = await siteWithEmma();
  await books.remove(OPERATOR, 1, 1);
  const many = Array.from({ length: 30 }, (_, i) => ({ title: `Import ${i}` }));
  const ids = (await books.addMany(OPERATOR, many)).map(({ id }) => id);
  await books.removeMany(OPERATOR, ids);

  const first = await ada.get('/deleted?olderThan=nonsense');
  const second = await ada.get(first.link('Next'));
  expect([first, second].map((page) => page.texts('cite').length)).toEqual([25, 6]);
  expect((await ada.get(second.link('Previous'))).texts('cite')).toEqual(first.texts('cite'));
  expect((await ada.get('/deleted?q=ÉMM%25')).texts('cite')).toEqual(['Emma']);
});

test('a change at the top of a later page shows what it made', async () => {
  const { ada, books, copies } = await siteWithEmma();
  await books.update(OPERATOR, 1, 1, { year: 1 });
  await copies.add(OPERATOR, 1, {});
  for (let year = 2; year <= 25; year++) await books.update(OPERATOR, 1, year, { year });
  const second = await ada.get((await ada.get('/books/1/history')).link('Next'));
  expect(second.texts('tbody')).toEqual(['Year None 1', 'Title Emma']);
});

test('only librarians see or use the history', async () => {
  const { history, signedIn } = await siteWithEmma();
  const member = await signedIn('member');
  expect((await member.get('/books/1/history')).status).toBe(403);
  await expect(history.ofBook(member.user, 1)).rejects.toThrow(Forbidden);
  await expect(history.deleted(member.user, '')).rejects.toThrow(Forbidden);
  await expect(history.restore(member.user, 1, 1, 1)).rejects.toThrow(Forbidden);
  await expect(history.undelete(member.user, 1)).rejects.toThrow(Forbidden);
});

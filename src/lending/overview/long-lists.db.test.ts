import { expect, test } from 'vitest';
import { generateBooks } from '../../../bench/catalogue.js';
import { ageLibrary } from '../../../bench/years/age.js';
import { deskOf } from '../../../test/support/lent-books.js';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';

test('an old library’s holds are paged, and its past loans are counted only so far', async () => {
  const site = await testSite();
  await site.books.addMany(OPERATOR, [...generateBooks(1020, 1)]);
  await ageLibrary(site);
  const staff = await site.signedIn('librarian');

  const lists = await staff.get('/holds');
  expect(lists.texts('.card h2')).toEqual([
    'To fetch from the shelves',
    'Ready for pickup',
    'Waiting for a return',
  ]);
  expect(lists.all('.rows li')).toHaveLength(3 + 9 + 25);
  const waiting = await staff.get(lists.link('Show all 39'));
  expect(waiting.all('.rows li')).toHaveLength(39);
  expect((await staff.get('/holds?list=waiting&page=2')).location).toBe('/holds');

  const past = await staff.get('/loans?list=past');
  expect(past.texts('.count')).toEqual(['More than 5,000 loans']);
  expect((await staff.get('/loans?list=past&page=200')).link('Next')).toContain('page=201');
  expect((await staff.get('/loans?list=past&page=204')).texts('.count')).toEqual(['5,100 loans']);
  const { total } = await site.overview.loans(OPERATOR, 'past', { offset: 0, limit: 1 });
  expect(total).toBe(5100);
});

test('open loans with no due day come last, on whichever page that is', async () => {
  const site = await testSite();
  const ann = await site.addUser('ann');
  const titles = ['A', 'B', 'C', 'D', 'E'];
  for (const title of titles) await deskOf(site).lend(await site.addBook(title), ann);
  await site.db.query.updateTable('loans').set({ due_day: null }).where('id', '<=', 3).execute();

  const inOrder = ['D', 'E', 'A', 'B', 'C'];
  for (let offset = 0; offset <= 5; offset++) {
    const { loans } = await site.overview.loans(OPERATOR, 'open', { offset, limit: 2 });
    expect(loans.map(({ title }) => title)).toEqual(inOrder.slice(offset, offset + 2));
  }
});

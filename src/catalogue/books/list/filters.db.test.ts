import { expect, test } from 'vitest';
import { testSite } from '../../../../test/support/library.js';
import { OPERATOR } from '../../../base/access.js';

async function withBooks(books) {
  const site = await testSite();
  await site.books.addMany(OPERATOR, books);
  const titles = async (query: string) =>
    (await site.visitor.get(`/api/v1/books?${query}`)).json().items.map(({ title }) => title);
  return { ...site, titles };
}

test('each of an author’s 41 years can be chosen, with its true count', async () => {
  const years = [-700, -40, 950, ...Array.from({ length: 38 }, (_, i) => 1970 + i)];
  const { visitor } = await withBooks([
    ...[...years, 1980].map((year) => ({ title: `Of ${year}`, year, authors: ['Ann Lee'] })),
    { title: 'Other', year: 1969, authors: ['Bo Ek'] },
  ]);
  const list = await visitor.get('/books?author=Ann+Lee&filters=all');
  const all = await visitor.get(list.link('Show all…'));
  expect(all.texts('.index a')).toEqual(['700 BCE', '40 BCE', ...years.slice(2).map(String)]);
  expect(all.texts('.index')[0]).toContain('1979 1 1980 2 1981 1');
  expect((await visitor.get(all.link('2007'))).texts('cite')).toEqual(['Of 2007']);
  expect((await visitor.get('/filters/colour')).status).toBe(404);
});

test('a range of years holds with words and copies, open at one end, or typed backwards', async () => {
  const { titles, visitor } = await withBooks([
    { title: 'Sea a', year: 1950 },
    { title: 'Sea b', year: 1960, copies: [{ state: 'lost' }] },
    { title: 'Land c', year: 1970 },
    { title: 'Sea d' },
  ]);
  expect(await titles('yearFrom=1960')).toEqual(['Land c', 'Sea b']);
  expect(await titles('yearTo=1960&q=sea')).toEqual(['Sea a', 'Sea b']);
  expect(await titles('yearFrom=1970&yearTo=1955')).toEqual(['Land c', 'Sea b']);
  expect(await titles('yearFrom=1955&available=true')).toEqual(['Land c']);
  expect(await titles('yearFrom=1955&available=true&q=sea')).toEqual([]);
  const page = await visitor.get('/books?yearFrom=1960&yearTo=&filters=all');
  expect(page.texts('.chosen')).toEqual(['From 1960']);
});

test('a count is true or not shown, and a value of the last match can still be chosen', async () => {
  const tagOf = (i: number) => (i < 1100 ? `Early ${i % 2}` : 'Late');
  const books = Array.from({ length: 1200 }, (_, i) => ({
    title: 'Sea',
    tags: [tagOf(i)],
    copies: [],
  }));
  const { visitor } = await withBooks(books);
  const list = await visitor.get('/books?q=sea&filters=all');
  expect(list.texts('.filters details')).toEqual(['Tag Early 0 Early 1 Show all…']);
  const all = await visitor.get(list.link('Show all…'));
  expect(all.texts('.index')).toEqual(['Early 0 550 Early 1 550 Late 100']);
});

test('a filter’s values are paged, and keep the search', async () => {
  const tags = Array.from({ length: 130 }, (_, i) => `Tag ${i + 1}`);
  const { visitor } = await withBooks([
    { title: 'Sea', tags },
    { title: 'Land', tags: ['Zed'] },
  ]);
  const first = await visitor.get('/filters/tag?q=sea');
  const second = await visitor.get(first.link('Next'));
  expect([first, second].flatMap((page) => page.texts('.index a'))).toEqual(tags);
  expect(second.link('Tag 130')).toBe('/books?q=sea&tag=Tag+130');
});

test('the table shows and sorts by call number, if a book has one', async () => {
  const site = await withBooks([{ title: 'None' }]);
  expect((await site.visitor.get('/books?view=table')).texts('th')).not.toContain('Call number');
  const shelf = ['92 LIN', '813.54 ABE', '813.6 ABE', 'F 9', 'F 10'];
  await site.books.addMany(
    OPERATOR,
    shelf.toReversed().map((callNumber) => ({ title: 'Sea', callNumber })),
  );
  const list = await site.visitor.get('/books?view=table');
  expect((await site.visitor.get(list.link('Call number'))).texts('.call-number')).toEqual([
    ...shelf,
    '',
  ]);
  const found = await site.visitor.get('/books?view=table&q=sea&sort=callNumber&order=desc');
  expect(found.texts('.call-number')).toEqual(shelf.toReversed());
});

test('an own field is a filter for those who may see it, wherever a search is', async () => {
  const site = await testSite();
  const field = (name, more) =>
    site.ownFields.add(OPERATOR, {
      name,
      type: 'text',
      choices: [],
      isPublic: true,
      isOnSpine: false,
      ...more,
    });
  const level = await field('Level / age', { type: 'number' });
  const donor = await field('Donor', { isPublic: false });
  const levels = ['-1', '2', '2.25', '2.5', '3', '4', '5', '6', '10'];
  await site.books.addMany(
    OPERATOR,
    levels.map((value, i) => ({
      title: `Sea ${value}`,
      ownValues: { [level.id]: value, [donor.id]: i % 2 ? 'Ann' : 'Bo' },
    })),
  );
  const [visitor, staff] = [site.visitor, await site.signedIn('librarian')];

  for (const search of ['', '&q=sea']) {
    const list = await visitor.get(`/books?filters=all${search}`);
    expect(list.texts('.filters summary')).toEqual(['Level / age']);
    const all = await visitor.get(list.link('Show all…'));
    expect(all.texts('.index a')).toEqual(levels);
    expect((await visitor.get(all.link('2.5'))).texts('cite')).toEqual(['Sea 2.5']);
  }
  expect((await visitor.get('/filters/field:Donor')).status).toBe(404);
  for (const search of ['field:Donor=Ann', 'field:Donor=Ann&q=see', 'field:Gone=1']) {
    expect((await visitor.get(`/books?${search}`)).texts('cite')).toEqual([]);
    expect((await visitor.get(`/api/v1/books?${search}`)).json().total).toBe(0);
  }
  expect((await visitor.get('/api/v1/books?field:level_/_age=10')).json().total).toBe(1);

  const anns = await staff.get('/books?field:Donor=ann');
  expect([anns.texts('cite').length, anns.texts('.chosen')]).toEqual([4, ['Donor: ann']]);
  const file = await staff.get((await staff.get(anns.link('Export'))).all('a.button')[0].href);
  expect(file.body.trim().split('\n')).toHaveLength(5);
  expect(
    (await staff.get('/books/selection?action=delete&all=true&field:Donor=Bo')).title(),
  ).toContain('5 books');
});

test('near matches offer their own values, without counts', async () => {
  const { visitor } = await withBooks([
    { title: 'Harbour', tags: ['Sea'] },
    { title: 'Hill', tags: ['Land'] },
  ]);
  expect((await visitor.get('/books?q=harbuor&filters=all')).texts('.filters li')).toEqual(['Sea']);
});

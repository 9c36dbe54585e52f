import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';

async function siteWith(books: { title: string }[]) {
  const site = await testSite();
  const added = await site.books.addMany(OPERATOR, books);
  async function shelvesOf(title: string) {
    const shelves = await site.related.shelvesOf(added.find((book) => book.title === title)!);
    return Object.fromEntries(
      shelves.map(({ kind, entries }) => [kind, entries.map((entry) => entry.title)]),
    );
  }
  return { ...site, shelvesOf };
}

const ANN = { authors: ['Ann Lee'] };
const volume = (title: string, seriesNumber?: string) => ({
  ...ANN,
  title,
  series: 'Moon',
  seriesNumber,
  tags: ['Space'],
});
const many = (count: number, more: (n: number) => object) =>
  Array.from({ length: count }, (_, n) => ({ title: `Book ${n}`, ...more(n) }));

test('the series goes on in reading order, past other editions and box sets', async () => {
  const { shelvesOf } = await siteWith([
    volume('Ten', '10'),
    volume('Two', '2'),
    volume('One', '1'),
    volume('Zwei', '2'),
    volume('The Box', '2-10'),
    volume('Three', '3'),
    volume('Three', '3'),
    volume('A Companion'),
  ]);
  expect(await shelvesOf('Two')).toEqual({ next: ['Three', 'Ten'] });
  const all = ['One', 'Two', 'Zwei', 'The Box', 'Three'];
  expect(await shelvesOf('Ten')).toEqual({ series: [...all, 'A Companion'] });
  expect(await shelvesOf('A Companion')).toEqual({ series: [...all, 'Ten'] });
});

test('volumes that share a title are not taken for editions', async () => {
  const { shelvesOf } = await siteWith([volume('Moon', '1'), volume('Moon', '2')]);
  expect(await shelvesOf('Moon')).toEqual({ next: ['Moon'] });
});

test('a book is on one shelf only, and neither it nor another edition of it is on any', async () => {
  const { shelvesOf } = await siteWith([
    volume('One', '1'),
    volume('Two', '2'),
    { ...ANN, title: 'One', tags: ['Space'] },
    { ...ANN, title: 'Poems', tags: ['Space'] },
    { title: 'Rockets', tags: ['space'] },
    { title: 'Soup', tags: ['Food'] },
  ]);
  expect(await shelvesOf('One')).toEqual({ next: ['Two'], author: ['Poems'], alike: ['Rockets'] });
  expect(await shelvesOf('Soup')).toEqual({});
});

test('more tags in common, and rarer ones, count for more; so does a call number', async () => {
  const { shelvesOf } = await siteWith([
    ...many(20, () => ({ tags: ['Fiction'] })),
    { title: 'Rare', tags: ['Otters'] },
    { title: 'Both', tags: ['Otters', 'Fiction'] },
    { title: 'Tarka', tags: ['Fiction', 'Otters'] },
    { title: 'Dinosaurs', callNumber: '567.9 LEE' },
    { title: 'Fossils', callNumber: '567 EK' },
    { title: 'Bread', callNumber: '641 LEE' },
  ]);
  const { alike } = await shelvesOf('Tarka');
  expect([alike!.slice(0, 2), alike!.length]).toEqual([['Both', 'Rare'], 6]);
  expect(await shelvesOf('Dinosaurs')).toEqual({ alike: ['Fossils'] });
  expect(await shelvesOf('Book 1')).not.toEqual(await shelvesOf('Book 2'));
  expect(await shelvesOf('Book 1')).toEqual(await shelvesOf('Book 1'));
});

test('a series too long to be read whole does not claim to know what is next', async () => {
  const { shelvesOf } = await siteWith(
    many(1100, (n) => ({ series: 'Reports', seriesNumber: String(1100 - n) })),
  );
  expect(Object.keys(await shelvesOf('Book 999'))).toEqual(['series']);
});

test('a book’s page links to its shelves, which are a page of their own', async () => {
  const { visitor } = await siteWith([volume('One', '1'), volume('Two', '2'), { title: 'Soup' }]);
  const page = await visitor.get((await visitor.get('/books/1-one')).link('What to read next')!);
  expect([page.texts('h2'), page.texts('cite')]).toEqual([['Next in the series'], ['Two']]);
  expect(page.link('The series “Moon”')).toBe('/books?series=Moon');
  expect((await visitor.get('/books/3/related')).text()).toContain('No other book here shares');
  expect((await visitor.get('/books/4/related')).status).toBe(404);
});

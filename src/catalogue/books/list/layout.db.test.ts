import { expect, test } from 'vitest';
import { testSite } from '../../../../test/support/library.js';
import { OPERATOR } from '../../../base/access.js';

const numbered = (count: number, title: (n: number) => string) =>
  Array.from({ length: count }, (_, index) => ({ title: title(index + 1) }));

async function siteWith(digits: number, letters: number) {
  const site = await testSite();
  const books = [...numbered(digits, (n) => `${n} Cats`), ...numbered(letters, (n) => `Ant ${n}`)];
  await site.books.addMany(OPERATOR, books);
  return site;
}

test('readers get covers and staff the table, and each can switch and keep the other', async () => {
  const { visitor, signedIn } = await siteWith(0, 30);
  const cases = [
    [visitor, 'shelf', 'Show as a table', 'books', 'Show covers'],
    [await signedIn('member'), 'shelf', 'Show as a table', 'books', 'Show covers'],
    [await signedIn('librarian'), 'books', 'Show covers', 'shelf', 'Show as a table'],
  ] as const;

  for (const [client, usual, toOther, other, toUsual] of cases) {
    const first = await client.get('/books');
    expect([first.all(`.${usual}`).length, first.all(`.${other}`).length]).toEqual([1, 0]);
    const switched = await client.get(first.link(toOther)!);
    const next = await client.get(switched.link('Next')!);
    expect([next.all(`.${usual}`).length, next.all(`.${other}`).length]).toEqual([0, 1]);
    expect(next.link(toUsual)).toBe('/books');
    expect((await client.get('/books?view=grid&printable=true')).all('table')).toHaveLength(1);
  }
});

test('a cover says whether the book is in, and where', async () => {
  const { visitor, addBook } = await testSite();
  await addBook('Emma', { authors: ['Jane Austen'], callNumber: 'FIC AUS' });
  const page = await visitor.get('/books');
  expect([page.texts('.state'), page.texts('.where')]).toEqual([
    ['Available'],
    ['Main shelf FIC AUS'],
  ]);
});

test('covers can be sorted, either way round', async () => {
  const { visitor } = await siteWith(0, 3);
  const reversed = await visitor.get(
    (await visitor.get('/books')).link('Title, the other way round')!,
  );
  expect(reversed.texts('cite')).toEqual(['Ant 3', 'Ant 2', 'Ant 1']);
  expect(reversed.texts('summary')).toContain('Sort: Title, last first');
});

test('a reader’s list opens at A, and the titles before that are a link away', async () => {
  const { visitor, signedIn } = await siteWith(30, 30);
  const firstOf = async (path: string, client = visitor) =>
    (await client.get(path)).texts('cite')[0];
  const opening = await visitor.get('/books');
  expect(opening.texts('cite')[0]).toBe('Ant 1');
  expect(await firstOf(opening.link('Next')!)).toBe('Ant 26');
  expect(await firstOf(opening.link('Previous')!)).toBe('6 Cats');

  const links = [opening.link('Titles from 0 to 9')!, opening.link('First')!];
  for (const path of [...links, '/books?sort=title', '/books?page=1', '/books?view=table']) {
    expect(await firstOf(path), path).toBe('1 Cats');
  }
  expect(await firstOf('/books', await signedIn('librarian'))).toBe('1 Cats');
  expect(JSON.parse((await visitor.get('/api/v1/books')).body).items[0].title).toBe('1 Cats');
});

test.each([
  ['only a few begin with a digit', 4, 30],
  ['the rest would not fill a page', 10, 10],
  ['all begin with a digit', 60, 0],
])('it opens at its first title if %s', async (_, digits, letters) => {
  const page = await (await siteWith(digits, letters)).visitor.get('/books');
  expect([page.texts('cite')[0], page.link('Titles from 0 to 9')]).toEqual(['1 Cats', undefined]);
});

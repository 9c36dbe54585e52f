import { expect, test } from 'vitest';
import { testSite } from '../../../../test/support/library.js';
import { OPERATOR } from '../../../base/access.js';
import { SAMPLE_BOOKS } from '../samples.js';

/** Book 1 to Book 80, of which many share a year and a publisher. */
async function eightyBooks() {
  const site = await testSite();
  const titles = Array.from({ length: 80 }, (_, i) => `Book ${i + 1}`);
  const books = titles.map((title, i) => ({
    title,
    year: 2000 + (i % 2),
    authors: [`A ${'ABCDEFGH'[i % 8]}ee`],
  }));
  await site.books.addMany(OPERATOR, books);
  return { ...site, titles };
}

async function walk(visitor, path: string, link: string) {
  const pages: string[][] = [];
  while (path) {
    const page = await visitor.get(path);
    pages.push(page.texts('cite'));
    path = page.link(link);
  }
  return pages;
}

test('the list is in shelf order, with its count, and the page number in its title', async () => {
  const { visitor, titles } = await eightyBooks();
  const first = await visitor.get('/books');
  expect(first.texts('cite')).toEqual(titles.slice(0, 25));
  expect(first.texts('.count')).toEqual(['80 books']);

  const second = await visitor.get(first.link('Next'));
  expect(second.title()).toBe('Books, page 2 · Dustjacket');
  expect((await visitor.get('/books?page=2')).texts('cite')).toEqual(second.texts('cite'));
  expect((await visitor.get(first.link('4'))).texts('cite')).toEqual(titles.slice(75));
});

test('paging shows each book once, forwards and backwards, in every order', async () => {
  const { visitor, titles } = await eightyBooks();
  for (const sort of ['title', 'author', 'publisher', 'year', 'added']) {
    for (const path of [`/books?sort=${sort}`, `/books?sort=${sort}&order=desc`]) {
      const forwards = await walk(visitor, path, 'Next');
      expect(forwards.flat().sort()).toEqual(titles.toSorted());
      const backwards = await walk(visitor, (await visitor.get(path)).link('4'), 'Previous');
      expect(backwards.reverse()).toEqual(forwards);
      expect(await walk(visitor, `${path}&q=book`, 'Next')).toEqual(forwards);
    }
  }
});

test('from jumps to a letter or a year, in either direction', async () => {
  const { visitor } = await eightyBooks();
  const firstOf = async (query: string, column: string) =>
    (await visitor.get(`/books?view=table&${query}`)).texts(column)[0];

  expect(await firstOf('sort=author&from=d', '.authors')).toBe('A Dee');
  expect(await firstOf('sort=author&order=desc&from=d', '.authors')).toBe('A Dee');
  expect(await firstOf('sort=year&from=2001', '.year')).toBe('2001');
  expect(await firstOf('from=Z', 'cite')).toBe('Book 76');
});

test('a URL that makes no sense still gives a list', async () => {
  const { visitor } = await eightyBooks();
  const queries = [
    'page=0',
    'page=x',
    'page=999',
    'sort=id;drop',
    'after=!!',
    'q=a&q=b',
    'year=x',
    'from=%00',
    'q=book&page=99',
  ];
  queries.push(`sort=year&after=${Buffer.from('["a",1]').toString('base64url')}`);
  for (const query of queries) {
    const page = await visitor.get(`/books?${query}`);
    expect([query, page.status, page.all('cite').length > 0]).toEqual([query, 200, true]);
  }
});

test('search ignores accents, offers a spelling, and refuses what is too long', async () => {
  const { visitor, books } = await testSite();
  await books.addMany(OPERATOR, SAMPLE_BOOKS);

  expect((await visitor.get('/books?q=MISERAB')).texts('cite')).toEqual(['Les Misérables']);
  const typo = await visitor.get('/books?q=frankenstien&exact=true');
  expect(typo.link('Did you mean “frankenstein”?')).toBe('/books?q=frankenstein&exact=true');

  const long = await visitor.get(`/books?q=${'a'.repeat(501)}`);
  expect([long.status, long.text(), long.values().q]).toEqual([
    422,
    expect.stringContaining('500'),
    'a'.repeat(501),
  ]);
});

test('filters show their counts, narrow the list, and can be lifted', async () => {
  const { visitor, books } = await testSite();
  await books.addMany(OPERATOR, SAMPLE_BOOKS);
  const offered = await visitor.get((await visitor.get('/books?q=sea')).link('More filters'));

  const french = await visitor.get(offered.link('French 1'));
  expect(french.texts('cite')).toEqual(['Vingt mille lieues sous les mers']);
  expect((await visitor.get(french.link('Language: French'))).texts('.count')).toEqual(['4 books']);
});

test('a series is listed in reading order, and authors by surname', async () => {
  const { visitor, addBook } = await testSite();
  await addBook('Anchors', { series: 'Harbour', seriesNumber: '10', authors: ['Ann Lee'] });
  await addBook('Tides', { series: 'Harbour', seriesNumber: '2', authors: ['Zoe Ek'] });

  const series = await visitor.get((await visitor.get('/series')).link('Harbour'));
  expect(series.texts('cite')).toEqual(['Tides', 'Anchors']);
  expect((await visitor.get('/authors')).texts('.index')).toEqual(['Zoe Ek 1 Ann Lee 1']);
});

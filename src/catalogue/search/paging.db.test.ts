import { expect, test } from 'vitest';
import { recordSql, testDatabase } from '../../../test/databases/databases.js';
import { searchLibrary } from '../../../test/support/search-library.js';

/** 2,400 books with "sea" somewhere, over twelve segments. The best matches come last. */
async function largeLibrary() {
  const library = searchLibrary(await testDatabase());
  const books = Array.from({ length: 2400 }, (_, i) => ({
    id: i < 1200 ? i + 1 : 16_384 + 150 * (i - 1200),
    title: i < 1200 ? `Land ${i % 7}` : i < 2300 ? 'Seaside' : i < 2399 ? 'By the sea' : 'The Sea',
    tags: ['Sea'],
    year: 1900 + (i % 3),
  }));
  return { ...library, books: await library.add(books) };
}

test('past 1,000 matches the best still come first, and paging shows each book once', async () => {
  const { find, titles, books } = await largeLibrary();
  expect(await titles('sea', {}, { limit: 2 })).toEqual(['The Sea', 'By the sea']);
  expect(await find('sea')).toMatchObject({ total: 1000, totalIsExact: false });
  expect(await find('year:1900')).toMatchObject({ total: 800, totalIsExact: true });

  const seen = [];
  for (let offset = 0; offset < 3000; offset += 333) {
    seen.push(...(await find('sea', { offset, limit: 333 })).ids);
  }
  expect(seen.toSorted((a, b) => a - b)).toEqual(books.map((book) => book.id));
});

test('a sorted page is the same whether matches are gathered or met on a walk', async () => {
  const { find, books } = await largeLibrary();
  for (const text of ['sea', 'land', 'seaside']) {
    const matches = books.filter((book) => `sea ${book.title}`.toLowerCase().includes(text));
    const byYear = matches.toSorted((a, b) => a.year! - b.year!).map((book) => book.id);
    const added = matches.map((book) => book.id);
    for (const offset of [0, 790, 1090, 2390]) {
      const page = (ids: number[]) => ids.slice(offset, offset + 25);
      const ids = async (more: object) => (await find(text, { offset, ...more })).ids;
      expect(await ids({ sort: 'year' })).toEqual(page(byYear));
      expect(await ids({ sort: 'year', order: 'desc' })).toEqual(page(byYear.toReversed()));
      expect(await ids({ sort: 'added', order: 'desc' })).toEqual(page(added.toReversed()));
    }
  }
});

test('"all" gives every match, even if each batch is removed as it comes', async () => {
  const { search, books } = await largeLibrary();
  const seen = [];
  for await (const ids of search.all({ text: '"sea"', filters: { tag: 'Sea' } })) {
    seen.push(...ids);
    await search.remove(ids.map((id) => ({ id })));
  }
  expect(seen).toEqual(books.map((book) => book.id));
});

test('a search asks a few questions, and not one for each segment', async () => {
  const { db, add, find } = searchLibrary(await testDatabase());
  await add(Array.from({ length: 60 }, (_, i) => ({ id: 1 + 16_384 * i, title: `Sea w${i}x` })));
  const statements = await recordSql(db, () => find('w59x'));
  expect(statements.length).toBeLessThanOrEqual(4);
});

test('in a small catalogue, more than 1,000 matches are ranked as a whole', async () => {
  const { add, find, titles } = searchLibrary(await testDatabase());
  await add([...Array<string>(1100).fill('Tales of the sea'), 'Sea glass']);
  expect(await titles('sea', {}, { limit: 1 })).toEqual(['Sea glass']);
  expect(await find('sea', { offset: 1099 })).toEqual({
    ids: [1099, 1100],
    total: 1000,
    totalIsExact: false,
  });
});

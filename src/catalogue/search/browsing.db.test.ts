import { expect, test } from 'vitest';
import { testDatabase } from '../../../test/databases/databases.js';
import { searchLibrary } from '../../../test/support/search-library.js';

const open = async () => searchLibrary(await testDatabase());

test('a filter matches a whole value, however it is spelt', async () => {
  const library = await open();
  await library.add([
    { title: 'One', authors: ['J.K. Lee'], tags: ['C++'], language: 'en-GB', year: 0 },
    { title: 'Two', authors: ['Lee, J. K.'], tags: ['C', '★★'], series: 'The Harbour' },
    { title: 'Three', authors: ['J.K. Leeson'], tags: ['★', 'x'.repeat(299) + 'a'] },
    { title: 'Four', tags: ['x'.repeat(299) + 'b'] },
  ]);
  expect(await library.titles('', { author: 'j. k. lee' })).toEqual(['One', 'Two']);
  expect(await library.titles('tw', { author: 'J.K. Lee' })).toEqual(['Two']);
  expect(await library.titles('', { tag: 'c++', language: 'en', year: 0 })).toEqual(['One']);
  expect(await library.titles('', { tag: 'C', series: 'Harbour' })).toEqual(['Two']);
  expect(await library.titles('', { tag: '★' })).toEqual(['Three']);
  expect(await library.titles('', { tag: 'x'.repeat(299) + 'b' })).toEqual(['Four']);
});

test('"available" and a place ask for one copy that is both', async () => {
  const { db, ...library } = await open();
  await library.add(['Sea one', 'Sea two', 'Sea three']);
  const places = ['a', 'b'].map((name) => ({ version: 1, name, name_key: name }));
  await db.insertMany('places', places);
  await db.insertMany('copies', [
    { book_id: 1, place_id: 1, barcode: '1', state: 'on_loan', added_at: 0 },
    { book_id: 1, place_id: 2, barcode: '2', state: 'available', added_at: 0 },
    { book_id: 2, place_id: 1, barcode: '3', state: 'available', added_at: 0 },
    { book_id: 2, place_id: 1, barcode: '4', state: 'available', added_at: 0 },
  ]);
  for (const text of ['', 'sea']) {
    expect(await library.titles(text, { available: true })).toEqual(['Sea one', 'Sea two']);
    expect(await library.titles(text, { placeId: 2 })).toEqual(['Sea one']);
    expect(await library.titles(text, { available: true, placeId: 1 })).toEqual(['Sea two']);
    expect(await library.titles(text, { placeId: 2 ** 40 })).toEqual([]);
    expect(await library.titles(text, { available: false })).toHaveLength(3);
  }
});

test('reading order is by series and number, and then by year', async () => {
  const library = await open();
  const numbers = ['10', null, '2.5', '2', '2.25', '0.5'];
  await library.add([
    { title: 'Late', year: 2001 },
    { title: 'Early', year: 1999 },
    ...numbers.map((number) => ({ title: `#${number}`, series: 'Harbour', seriesNumber: number })),
    { title: 'Anchor', series: 'The Anchor', seriesNumber: '3' },
  ]);
  const order = ['Anchor', '#0.5', '#2', '#2.25', '#2.5', '#10', '#null', 'Early', 'Late'];
  expect(await library.titles('', {}, { sort: 'series' })).toEqual(order);
  expect(await library.titles('', {}, { sort: 'series', order: 'desc' })).toEqual(order.reverse());
});

test('facets count books, among the matches or in the whole catalogue', async () => {
  const { search, add } = await open();
  await add([
    { title: 'Sea', authors: ['Ann Lee'], tags: ['poems', 'Poems'], language: 'en-US', year: 1999 },
    { title: 'Sea', authors: ['Bo Ek', 'Ann Lee'], series: 'Harbour', language: 'en' },
    { title: 'Land', authors: ['Bo Ek'], tags: ['Poems'] },
    { title: 'Land', authors: ['Bo Ek'] },
  ]);
  expect(await search.facets({ text: 'sea', filters: {} })).toEqual({
    author: [
      { value: 'Ann Lee', count: 2 },
      { value: 'Bo Ek', count: 1 },
    ],
    tag: [{ value: 'Poems', count: 1 }],
    kind: [],
    language: [{ value: 'en', count: 2 }],
    year: [{ value: '1999', count: 1 }],
    series: [{ value: 'Harbour', count: 1 }],
  });
  const whole = await search.facets({ text: '', filters: {} });
  expect(whole.author[0]).toEqual({ value: 'Bo Ek', count: 3 });
  expect(whole.tag).toEqual([{ value: 'Poems', count: 2 }]);
});

test('authors are paged in filing order, both ways and from a letter', async () => {
  const { search, add } = await open();
  const names = ['Zoe Abel', 'Bo Ek', 'Émile Éluard', 'Ann Lee', 'Tom Reed, Jr.'];
  await add(names.toReversed().map((name) => ({ authors: [name], tags: ['Other'] })));
  async function page(window: object) {
    const { entries, ...cursors } = await search.browse('author', { limit: 2, ...window });
    return { names: entries.map((entry) => entry.value), ...cursors };
  }

  const first = await page({});
  const second = await page({ after: first.next });
  const third = await page({ after: second.next });
  expect([first, second, third].flatMap((one) => one.names)).toEqual(names);
  expect([first.previous, third.next]).toEqual([null, null]);
  expect(await page({ before: third.previous })).toEqual(second);
  expect((await page({ from: 'L' })).names).toEqual(names.slice(3));
  expect((await page({ from: 'Z' })).names).toEqual(names.slice(3));
  expect(await page({ before: 'AAAA!' })).toEqual(first);
});

test('a name is suggested however late in a large catalogue its books were added', async () => {
  const { search, add } = searchLibrary(await testDatabase());
  const early = Array.from({ length: 10 }, (_, i) => ({ id: 1 + i * 16_384, title: 'Kingdoms' }));
  const late = Array.from({ length: 1100 }, (_, i) => ({ id: 500_000 + i, authors: ['Ann King'] }));
  await add([...early, ...late]);
  expect(await search.suggest('king')).toContainEqual({ kind: 'author', text: 'Ann King' });
});

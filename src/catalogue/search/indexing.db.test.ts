import { expect, test } from 'vitest';
import { testDatabase } from '../../../test/databases/databases.js';
import { searchLibrary } from '../../../test/support/search-library.js';
import type { Database } from '../../platform/db/database.js';

const open = async () => searchLibrary(await testDatabase());
const TIDES = { title: 'Tides & "Ender’s" \\', authors: ['J.K. Lee'], tags: ['Sea'], year: 1999 };

async function indexRows({ query }: Database) {
  const tables = ['search_terms', 'search_entries', 'search_values'] as const;
  return (
    await Promise.all(tables.map((table) => query.selectFrom(table).selectAll().execute()))
  ).flat();
}

test('removing or clearing every book leaves nothing in the index', async () => {
  const { db, search, add } = await open();
  await search.remove(await add([TIDES, TIDES, { title: '=', tags: ['='] }, '森の図書館']));
  expect(await indexRows(db)).toEqual([]);
  await add([TIDES]);
  await search.clear();
  expect(await indexRows(db)).toEqual([]);
});

test('adding a book again replaces its words, whatever its row says by then', async () => {
  const { db, search, add, find } = await open();
  const [book] = await add([TIDES]);
  await db.query.updateTable('books').set({ title: 'By hand', tags: '[]' }).execute();
  await search.add([{ ...book!, title: 'Shores', tags: ['Land'] }]);
  expect((await find('tides')).total).toBe(0);
  expect((await find('shores')).ids).toEqual([1]);
  expect((await search.browse('tag', { limit: 9 })).entries).toEqual([{ value: 'Land', count: 1 }]);
});

test('a book deleted by plain SQL is no longer found', async () => {
  const { db, search, add, find } = await open();
  const books = await add([TIDES, TIDES]);
  await db.query.deleteFrom('books').where('id', '=', 1).execute();
  for (const sort of [undefined, 'title', 'series'] as const) {
    expect(await find('tides', { sort })).toEqual({ ids: [2], total: 1, totalIsExact: true });
  }
  for await (const ids of search.all({ text: 'tides', filters: {} })) expect(ids).toEqual([2]);
  await search.remove(books);
  expect(await indexRows(db)).toEqual([]);
});

test('the index rolls back with its caller', async () => {
  const { db, add } = await open();
  const failing = db.transaction(async () => {
    await add([TIDES]);
    throw new Error('No');
  });
  await expect(failing).rejects.toThrow('No');
  expect(await indexRows(db)).toEqual([]);
});

test('writers at the same time lose nothing', async () => {
  const { db, search, add, find } = await open();
  const books = await add(
    Array.from({ length: 16 }, (_, i) => ({ ...TIDES, tags: [`t${i % 2}`] })),
  );
  await Promise.all(
    books.flatMap((book, i) => [
      add([TIDES]),
      db.transaction(async () => {
        // An earlier read fixes what MariaDB's later plain reads would see.
        await find('tides');
        await search.remove([book]);
        await search.add([{ ...book, title: 'Shores', tags: [`t${(i + 1) % 2}`] }]);
      }),
    ]),
  );
  expect([(await find('tides')).total, (await find('shores')).total]).toEqual([16, 16]);
  const { entries } = await search.browse('tag', { limit: 9 });
  expect(entries.map((entry) => entry.count)).toEqual([16, 8, 8]);
});

import { expect, test } from 'vitest';
import { testDatabase } from '../../../test/databases/databases.js';
import { prepareForIds } from './for-ids.js';
import { prepareInList } from './in-list.js';
import { boundLimit } from './limit.js';

async function threeBooks() {
  const db = await testDatabase();
  await db.insertMany('books', [{ title: 'A' }, { title: 'B' }, { title: 'C' }]);
  return { db, books: db.query.selectFrom('books').select('title').orderBy('id') };
}

const titlesOf = (rows) => rows.map((row) => row.title).join('');

const misuses = {
  'a ternary': (books, param) => (param('id') ? books.where('id', '=', param('id')) : books),
  'a negation': (books, param) => books.$if(!param('id'), (all) => all.limit(1)),
  'a test for null': (books, param) =>
    param('id') === null ? books : books.where('id', '=', param('id')),
  'a comparison': (books, param) => (param('id') > 5 ? books.limit(1) : books),
  'a template string': (books, param) => books.where('title', '=', `Book ${param('id')}`),
};

test.each(Object.entries(misuses))('a placeholder in %s is refused', async (_, misuse) => {
  const { db, books } = await threeBooks();
  expect(() => db.prepare((param) => misuse(books, param))).toThrow('"id" has no value yet');

  const listed = async () =>
    prepareInList(db, 'id', (isInList, param) => misuse(books.where(isInList), param))([1], {
      id: 1,
    });
  await expect(listed()).rejects.toThrow('"id" has no value yet');
});

test.each([null, undefined])('%s is refused, so no `??` is passed over in silence', async (id) => {
  const { db, books } = await threeBooks();
  const byId = db.prepare((param) => books.where('id', '=', param('id') ?? 1));
  await expect(byId({ id })).rejects.toThrow('needs a value for "id"');
});

test('one placeholder may stand twice, and zero is a value', async () => {
  const { db, books } = await threeBooks();
  const after = db.prepare((param) => {
    const id = param('id');
    return books.where('id', '>=', id).where('id', '!=', id);
  });
  expect(titlesOf(await after({ id: 0 }))).toBe('ABC');
  expect(titlesOf(await after({ id: 2 }))).toBe('C');
});

test('a bound limit takes a number or a placeholder', async () => {
  const { db, books } = await threeBooks();
  const first = db.prepare((param) => books.limit(boundLimit(db.engine, param('limit'))));
  expect(titlesOf(await first({ limit: 1 }))).toBe('A');
  expect(titlesOf(await first({ limit: 2 }))).toBe('AB');
  expect(titlesOf(await books.limit(boundLimit(db.engine, 2)).execute())).toBe('AB');
});

test('a query for ids takes lists of any length', async () => {
  const { db, books } = await threeBooks();
  const withIds = prepareForIds(db, (ids) => books.where('id', 'in', ids));
  const many = Array.from({ length: 100 }, (_, i) => i + 2);
  const found = await Promise.all([[], [1, 3], [2, 9], many].map(withIds));
  expect(found.map(titlesOf)).toEqual(['', 'AC', 'B', 'BC']);
});

test('a query with a list takes other values beside it', async () => {
  const { db, books } = await threeBooks();
  const others = prepareInList(db, 'id', (isInList, param) =>
    books.where(isInList).where('title', '!=', param('title')),
  );
  expect(titlesOf(await others([1, 2], { title: 'A' }))).toBe('B');
  expect(titlesOf(await others([1, 3], { title: 'B' }))).toBe('AC');
  expect(await others([], { title: 'B' })).toEqual([]);
});

import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { recordSql, testDatabase } from '../../../test/databases/databases.js';
import { ForeignKeyViolation, UniqueViolation } from './errors.js';

const place = (name) => ({ name, name_key: name });
const titles = (db) => db.query.selectFrom('books').select(['id', 'title']).orderBy('id').execute();

test.each([1, 2])('a test database starts empty, with ids from 1 (round %i)', async () => {
  const db = await testDatabase();
  expect(await titles(db)).toEqual([]);
  expect(await db.insert('books', { title: 'Emma' })).toBe(1);
  expect(await db.insertMissing('counters', [{ name: 'books', value: 1 }])).toBe(1);
});

test('an insert gives its id with one statement, and an id is never used twice', async () => {
  const db = await testDatabase();
  await db.insert('books', { title: 'Emma' });
  await db.query.deleteFrom('books').execute();
  let id;
  const statements = await recordSql(db, async () => {
    id = await db.insert('books', { title: 'Kim' });
  });
  expect(statements).toHaveLength(1);
  expect(await titles(db)).toEqual([{ id: 2, title: 'Kim' }]);
  expect(id).toBe(2);
});

test('many rows go in as batches, and their ids come back in order', async () => {
  const db = await testDatabase();
  const rows = Array.from({ length: 2500 }, (_, n) => ({ title: `Book ${n}` }));
  let ids;
  const statements = await recordSql(db, async () => (ids = await db.insertMany('books', rows)));
  expect(statements.length).toBeLessThanOrEqual(50);
  expect(await titles(db)).toEqual(rows.map((row, n) => ({ id: ids[n], ...row })));
});

test('in a batch, a column that a row leaves out gets its default', async () => {
  const db = await testDatabase();
  const rows = [{ title: 'A', tags: '["x"]' }, { title: 'B' }, { id: 70, title: 'C' }];
  expect(await db.insertMany('books', rows)).toEqual([1, 2, 70]);
  const stored = await db.query.selectFrom('books').select('tags').orderBy('id').execute();
  expect(stored.map((row) => row.tags)).toEqual(['["x"]', '[]', '[]']);
  expect(await db.insertMany('counters', [{ name: 'a', value: 1 }])).toEqual([]);
  expect(await db.insertMany('books', [])).toEqual([]);
});

test('if one row of many is refused, none is kept', async () => {
  const db = await testDatabase();
  const rows = Array.from({ length: 1500 }, (_, n) => place(`${n % 1499}`));
  await expect(db.insertMany('places', rows)).rejects.toThrow(UniqueViolation);
  expect(await db.query.selectFrom('places').selectAll().execute()).toEqual([]);
});

test('insertMissing counts only new rows, and hides no other error', async () => {
  const db = await testDatabase();
  expect(await db.insertMissing('places', [place('a'), place('a'), place('b')])).toBe(2);
  expect(await db.insertMissing('places', [place('a')])).toBe(0);
  const orphan = { book_id: 9, place_id: 9, barcode: '1' };
  await expect(db.insertMissing('copies', [orphan])).rejects.toThrow(ForeignKeyViolation);
});

test('a taken key names its columns', async () => {
  const db = await testDatabase();
  await db.insert('places', place("it's"));
  await db.insert('counters', { name: 'a', value: 1 });
  const other = await db.insert('places', place('b'));
  const rename = db.query.updateTable('places').set(place("it's")).where('id', '=', other);
  await expect(rename.execute()).rejects.toMatchObject({ columns: ['name_key'] });
  await expect(db.insert('counters', { name: 'a', value: 2 })).rejects.toMatchObject({
    columns: ['name'],
  });
});

test('foreign keys refuse or cascade', async () => {
  const db = await testDatabase();
  const book_id = await db.insert('books', { title: 'Emma' });
  const place_id = await db.insert('places', place('Hall'));
  await db.insert('copies', { book_id, place_id, barcode: '1' });
  await expect(db.query.deleteFrom('places').execute()).rejects.toThrow(ForeignKeyViolation);
  await db.query.deleteFrom('books').execute();
  expect(await db.query.selectFrom('copies').selectAll().execute()).toEqual([]);
});

test('counts, sums and large integers are numbers', async () => {
  const db = await testDatabase();
  const value = Number.MAX_SAFE_INTEGER;
  await db.insert('counters', { name: 'a', value });
  const totals = db.query
    .selectFrom('counters')
    .select(({ fn }) => [fn.countAll().as('count'), fn.sum('value').as('sum')]);
  expect(await totals.execute()).toEqual([{ count: 1, sum: value }]);
  expect(await db.query.selectFrom('books').selectAll().where('id', '=', value).execute()).toEqual(
    [],
  );
});

test('an update counts the rows that it matched, changed or not', async () => {
  const db = await testDatabase();
  await db.insertMany('books', [{ title: 'A' }, { title: 'B' }]);
  const result = await db.query.updateTable('books').set({ title: 'A' }).executeTakeFirst();
  expect(result.numUpdatedRows).toBe(2n);
});

test('text compares by code point, with no padding', async () => {
  const db = await testDatabase();
  const sorted = ['A', 'B', 'a', 'a\t', 'a ', "a'?\\", 'e', 'é', '红', '\uFFFD', '😀', '😁'];
  await db.insertMany('places', sorted.toReversed().map(place));
  for (const column of ['name', 'name_key'] as const) {
    const names = db.query.selectFrom('places').select('name').orderBy(column);
    expect((await names.execute()).map((row) => row.name)).toEqual(sorted);
    expect(await names.where(column, '=', 'a').execute()).toEqual([{ name: 'a' }]);
  }
});

test('a key may fill its length in characters, and no more', async () => {
  const db = await testDatabase();
  await db.insert('places', place('😀'.repeat(300)));
  await expect(db.insert('places', place('x'.repeat(301)))).rejects.toThrow(/too long|CHECK/);
});

test('a null character is stored as a replacement character', async () => {
  const db = await testDatabase();
  await db.insert('books', { title: 'a\0b' });
  expect(await titles(db)).toEqual([{ id: 1, title: 'a\uFFFDb' }]);
});

test.each([{ id: 1 }, undefined, true, NaN])('%o is refused as a value', async (value) => {
  const db = await testDatabase();
  await expect(sql`select ${value}`.execute(db.query)).rejects.toThrow(/only text, numbers/);
});

test('a prepared query takes new values each time, in the current transaction', async () => {
  const db = await testDatabase();
  const after = db.prepare((param) =>
    db.query
      .selectFrom('books')
      .select('title')
      .where('id', '>', param('id'))
      .where('title', '!=', 'C')
      .orderBy('id')
      .limit(param('limit')),
  );
  await db.transaction(async () => {
    await db.insertMany('books', [{ title: 'A' }, { title: 'B' }, { title: 'C' }]);
    expect(await after({ id: 0, limit: 1 })).toEqual([{ title: 'A' }]);
  });
  expect(await after({ id: 1, limit: 5 })).toEqual([{ title: 'B' }]);
});

test('a prepared query gives the same rows, in order, at every run', async () => {
  const db = await testDatabase();
  const odd = ['["a"]', 'null', '"\\u0041\\', '1e3', '', 'a\tb\n\u0001', '红楼梦 🦊', '\u2028'];
  const rows = odd.map((title, i) => ({
    title,
    series: i % 2 ? null : title,
    added_at: 2 ** 50 + i,
  }));
  await db.insertMany('books', rows);
  const below = db.prepare((param) =>
    db.query
      .selectFrom('books')
      .select(['title', 'series', 'added_at'])
      .where('id', '<', param('id'))
      .orderBy('added_at', 'desc'),
  );
  for (const id of [1, 9, 9, 4, 1]) {
    expect(await below({ id })).toEqual(rows.slice(0, id - 1).reverse());
  }
});

test('computing with a placeholder is refused when the query is prepared', async () => {
  const db = await testDatabase();
  const build = (param) =>
    db.query
      .selectFrom('books')
      .selectAll()
      .limit(param('size') + 1);
  expect(() => db.prepare(build)).toThrow(/"size" has no value yet/);
});

test('of 50 simultaneous edits of one version, exactly one wins', async () => {
  const db = await testDatabase();
  await db.insert('books', { title: 'Emma' });
  const edit = (n) =>
    db.transaction(() =>
      db.query
        .updateTable('books')
        .set({ title: `Edit ${n}`, version: 2 })
        .where('version', '=', 1)
        .executeTakeFirst(),
    );
  const results = await Promise.all(Array.from({ length: 50 }, (_, n) => edit(n)));
  const winners = results.flatMap((result, n) => (result.numUpdatedRows ? [`Edit ${n}`] : []));
  expect(winners).toEqual((await titles(db)).map((row) => row.title));
});

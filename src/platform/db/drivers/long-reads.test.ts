import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../../../../test/support/temporary-folder.js';
import { openDatabase } from '../open.js';
import { runSql } from '../run-sql.js';
import { LARGE_BYTES } from './sqlite.js';
import { createTimeSlices } from './time-slices.js';

const COUNT = 'select count(*) as n from notes';

async function withBytes(bytes: number, pool = {}) {
  const url = `sqlite:${join(temporaryFolder(), 'library.db')}`;
  const db = await openDatabase({ url, pool });
  onTestFinished(() => db.close());
  await runSql(db, 'create table notes (note)');
  await runSql(db, `insert into notes values (zeroblob(${bytes}))`);
  // Only the pages' own connection has this size of cache.
  const isApart = async () =>
    (await runSql(db, 'select * from pragma_cache_size'))[0].cache_size !== -8000;
  return { db, isApart };
}

test('a long read leaves the thread, if the database is large', async () => {
  const small = await withBytes(10);
  expect(await small.db.longRead(small.isApart)).toBe(false);

  const { db, isApart } = await withBytes(LARGE_BYTES);
  expect([await db.longRead(isApart), await isApart()]).toEqual([true, false]);
  const numbers = [1, 2, 3].map((n) => db.longRead(() => runSql(db, `select ${n} as n`)));
  expect((await Promise.all(numbers)).flat()).toEqual([{ n: 1 }, { n: 2 }, { n: 3 }]);
  await expect(db.longRead(() => runSql(db, 'select * from gone'))).rejects.toThrow(
    'no such table',
  );
});

test('it sees what was committed, and in a transaction what that has written', async () => {
  const { db } = await withBytes(LARGE_BYTES, { idleMs: 1 });
  const count = async () => (await db.longRead(() => runSql(db, COUNT)))[0].n;
  expect(await count()).toBe(1);
  await db.transaction(async () => {
    await runSql(db, 'insert into notes values (1)');
    expect(await count()).toBe(2);
  });
  expect(await count()).toBe(2);
});

test('runs of queries that have had their slice take turns with each other and the event loop', async () => {
  const endOfSlice = createTimeSlices(0);
  const order: string[] = [];
  async function run(name: string, pause: () => unknown) {
    for (let i = 0; i < 4; i++) {
      await pause();
      order.push(name);
    }
  }
  await Promise.all([run('a', endOfSlice), run('b', endOfSlice), run('-', setImmediate)]);
  expect(order.join('')).toBe('a-b-a-b-abab');
  expect(createTimeSlices(60_000)()).toBeUndefined();
});

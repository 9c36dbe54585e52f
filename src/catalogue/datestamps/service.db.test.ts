import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { signal } from '../../../test/databases/notes.js';
import { testLibrary } from '../../../test/support/library.js';
import { numbered, protocolSite } from '../../../test/support/protocols.js';
import { OPERATOR } from '../../base/access.js';
import { DAY, HOUR } from '../../base/clock.js';

const idsOf = (items: { id: number }[]) => items.map(({ id }) => id);

test('a harvest that begins during a long transaction gets what that has stamped', async () => {
  const { db, books, addBook, headers, clock } = await protocolSite();
  await addBook('Emma');
  await headers();
  clock.set('2026-03-03T00:00:00Z');
  const [stamped, mayCommit] = [signal(), signal()];
  const edit = db.transaction(async () => {
    await books.update(OPERATOR, 1, 1, { year: 1815 });
    stamped.give();
    await mayCommit.given;
  });

  await stamped.given;
  clock.advance(HOUR);
  const harvest = headers({ from: '2026-03-03' });
  // Time for a harvest that does not wait to answer without the book.
  await Promise.race([harvest, setTimeout(200)]);
  mayCommit.give();
  await edit;
  expect((await harvest).ids).toEqual([1]);
});

test('edits by SQL count by the history, and a book from before the stamps by its row', async () => {
  const { db, books, datestamps, clock } = await testLibrary();
  clock.set('2020-01-01T00:00:00Z');
  await books.addMany(OPERATOR, numbered(4));
  await db.query.deleteFrom('book_datestamps').execute();
  await db.query.updateTable('books').set({ year: 1900 }).where('id', '=', 1).execute();
  await db.query.deleteFrom('books').where('id', '=', 2).execute();
  await db.insert('books', { title: 'By SQL' });
  await books.remove(OPERATOR, 4, 1);

  const [then, until] = [clock.now(), Number.MAX_SAFE_INTEGER];
  expect(idsOf(await datestamps.list({ from: then + 1, until }, 0, 10))).toEqual([1, 2, 5]);
  expect(await datestamps.list({ from: then, until: then }, 0, 10)).toEqual([
    { id: 3, at: then },
    { id: 4, at: then },
  ]);
  expect([await datestamps.of(6), await datestamps.earliest()]).toEqual([undefined, 0]);
});

test('a period with over a thousand changes is paged by id, past those that changed again', async () => {
  const { db, datestamps } = await testLibrary();
  const rows = numbered(1100).map((_, i) => ({ book_id: i + 1, stamped_at: DAY - i }));
  await db.insertMany('book_datestamps', rows);
  // Books 1 to 30 were edited later, by SQL.
  await db.insertMany(
    'books',
    numbered(30).map(({ title }) => ({ title })),
  );

  const period = { from: HOUR, until: DAY };
  expect(idsOf(await datestamps.list(period, 0, 3))).toEqual([31, 32, 33]);
  expect(idsOf(await datestamps.list(period, 1098, 3))).toEqual([1099, 1100]);
});

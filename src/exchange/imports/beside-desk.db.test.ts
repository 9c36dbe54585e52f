import { expect, test } from 'vitest';
import { importingLibrary } from '../../../test/support/importing.js';
import { deskOf } from '../../../test/support/lent-books.js';
import { OPERATOR } from '../../base/access.js';
import { MINUTE } from '../../base/clock.js';

const ROWS = Array.from({ length: 100 }, (_, i) => `Book ${i},Shelf ${i % 2}`);
const FILE = ['Title,Place', ...ROWS].join('\n');

async function withDesk() {
  const library = await importingLibrary();
  const staff = await library.addUser('sam', 'librarian');
  const emma = await library.addBook('Emma');
  async function useDesk() {
    await deskOf(library).lend(emma, staff);
    await library.lending.loans.takeBack(staff, emma.copies[0].id);
  }
  async function turns() {
    let count = 0;
    const { id, added } = await library.bringIn(FILE, { watcher: { onBatch: () => count++ } });
    expect(added).toBe(100);
    await library.undo(id);
    return count;
  }
  return { ...library, useDesk, turns };
}

test('an import takes short turns for a minute after the desk was used', async () => {
  const { useDesk, turns, clock } = await withDesk();
  await useDesk();
  expect(await turns()).toBe(3);
  clock.advance(MINUTE);
  expect(await turns()).toBe(1);
});

test('an undo in short turns takes back all but what people have made their own', async () => {
  const { useDesk, bringIn, undo, titles, books, places, catalogue } = await withDesk();
  const { id } = await bringIn(FILE);
  const edited = (await catalogue()).find(({ title }) => title === 'Book 50');
  await books.update(OPERATOR, edited.id, edited.version, { year: 1990 });

  await useDesk();
  expect(await undo(id)).toMatchObject({ kept: 1, progress: 1 });
  expect(await titles()).toEqual(['Emma', 'Book 50']);
  expect((await books.get(edited.id)).copies).toHaveLength(1);
  expect((await places.all()).map(({ name }) => name)).not.toContain('Shelf 1');
});

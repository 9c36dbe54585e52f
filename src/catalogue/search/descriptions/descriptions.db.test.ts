import { expect, test } from 'vitest';
import { testLibrary } from '../../../../test/support/library.js';
import { OPERATOR } from '../../../base/access.js';
import { MOST_AT_ONCE } from '../backlog.js';

async function open() {
  const library = await testLibrary();
  const titles = async (q: string, near = true) =>
    (await library.bookList.page({ q, near })).entries.map(({ title }) => title);
  async function rows() {
    const tables = ['description_terms', 'description_entries'] as const;
    const all = tables.map((table) => library.db.query.selectFrom(table).selectAll().execute());
    return (await Promise.all(all)).flat();
  }
  return { ...library, titles, rows };
}

test('a description counts for less than a title or a tag, and only when forgiving', async () => {
  const { addBook, titles } = await open();
  await addBook('Big Bones', {
    description: 'How dinosaurs lived, and what a palaeontologist does.',
  });
  await addBook('Old Lizards', { tags: ['Dinosaurs'] });
  await addBook('Dinosaurs at Home');
  for (const text of ['dinosaurs', 'books about dinosaurs']) {
    expect(await titles(text)).toEqual(['Dinosaurs at Home', 'Old Lizards', 'Big Bones']);
  }
  for (const text of ['palaeontologists', 'paleontologist', 'bones dinosaur']) {
    expect((await titles(text))[0], text).toBe('Big Bones');
  }
  expect(await titles('dinosaurs', false)).toEqual(['Dinosaurs at Home', 'Old Lizards']);
  expect(await titles('title:palaeontologist')).toEqual([]);
});

test('the index follows a description that is changed, emptied or deleted', async () => {
  const { addBook, books, titles, rows } = await open();
  const tides = await addBook('Tides', { description: 'Whales and gulls' });
  const shores = await addBook('Shores', { description: 'Whales' });
  await books.update(OPERATOR, tides.id, 1, { description: 'Puffins and gulls' });
  const found = await Promise.all(['whales', 'puffins', 'gulls'].map((text) => titles(text)));
  expect(found).toEqual([['Shores'], ['Tides'], ['Tides']]);

  await books.update(OPERATOR, tides.id, 2, { description: null });
  await books.remove(OPERATOR, shores.id, 1);
  expect(await rows()).toEqual([]);
});

test('the descriptions of many books are left to a job, which reads them as they are by then', async () => {
  const { books, jobs, titles, rows } = await open();
  const many = Array.from({ length: MOST_AT_ONCE + 1 }, (_, i) => ({
    title: `Tides ${i}`,
    description: i < 3 ? 'Whales' : 'Gulls',
  }));
  const [first, second] = await books.addMany(OPERATOR, many);
  expect(await rows()).toEqual([]);
  await books.update(OPERATOR, first!.id, 1, { description: 'Puffins' });
  await books.remove(OPERATOR, second!.id, 1);

  await jobs.runDue();
  expect([await titles('whales'), await titles('puffins')]).toEqual([['Tides 2'], ['Tides 0']]);
});

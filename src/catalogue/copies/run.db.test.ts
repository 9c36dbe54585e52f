import { expect, test } from 'vitest';
import { submit } from '../../../test/support/forms.js';
import { testSite } from '../../../test/support/library.js';

async function withBook() {
  const site = await testSite();
  await site.addBook('Holes', { copies: [{ barcode: 'H-0101' }] });
  const librarian = await site.signedIn('librarian');
  const barcodes = async (id = 1) => (await site.books.get(id)).copies.map((copy) => copy.barcode);
  return { ...site, librarian, barcodes, add: (form) => librarian.post('/books/1/copies', form) };
}

test('a double click adds thirty, leads to their labels, and readers get a count', async () => {
  const { librarian, visitor, barcodes, db } = await withBook();
  const form = await librarian.get('/books/new');
  const send = () => submit(librarian, form, '/books', { title: 'Kim', count: '30' });
  const [answer] = await Promise.all([send(), send()]);
  expect(await barcodes(2)).toHaveLength(30);
  const labels = await librarian.follow(answer);
  expect(labels.text()).toContain('30 copies of “Kim” are added, from B000001 to B000030.');
  expect(labels.values().copies.split(',')).toHaveLength(30);

  await db.query
    .updateTable('copies')
    .set({ state: 'on_loan' })
    .where('id', 'in', [2, 3])
    .execute();
  for (const path of ['/books', '/books?view=table', '/books/2-kim']) {
    expect((await visitor.get(path)).text()).toContain('28 of 30 available');
  }
  expect((await visitor.get('/books/2-kim')).texts('.sidebar li')).toEqual([
    'Main shelf 28 copies Available',
    'Main shelf 2 copies On loan',
  ]);
  expect((await librarian.get('/books/2-kim')).text()).toContain('B000030');
});

test('barcodes are counted on, all or none, and a post without a count adds one', async () => {
  const { add, barcodes } = await withBook();
  expect((await add({ barcode: 'H-0099', count: '3' })).fieldErrors().barcode).toContain('H-0101');
  expect((await add({ barcode: 'H', count: '3' })).fieldErrors().barcode).toContain('no number');
  expect((await add({ count: '201' })).fieldErrors().count).toContain('200');
  expect(await barcodes()).toEqual(['H-0101']);

  await add({ barcode: 'H-0099', count: '2' });
  expect((await add({ barcode: 'X' })).location).toBe('/books/1');
  expect(await barcodes()).toEqual(['H-0101', 'H-0099', 'H-0100', 'X']);
});

test('a class set of a book that the library has goes to that book', async () => {
  const { librarian, barcodes } = await withBook();
  await librarian.post('/books', { title: 'Holes', copyOf: '1', count: '3' });
  expect(await barcodes()).toHaveLength(4);
});

import { expect, test } from 'vitest';
import { testLibrary } from '../../../test/support/library.js';
import { OPERATOR, VISITOR } from '../../base/access.js';
import { Forbidden, StaleEdit } from '../../base/errors.js';

test('of 50 simultaneous edits of one version, exactly one wins', async () => {
  const { books, addBook } = await testLibrary();
  const { id, version } = await addBook('Emma');

  const edits = await Promise.allSettled(
    Array.from({ length: 50 }, (_, i) =>
      books.update(OPERATOR, id, version, { title: `Emma ${i}` }),
    ),
  );

  const won = edits.filter((edit) => edit.status === 'fulfilled');
  expect(won).toHaveLength(1);
  expect(
    edits.filter((edit) => edit.status === 'rejected' && edit.reason instanceof StaleEdit),
  ).toHaveLength(49);
  expect(await books.get(id)).toMatchObject({ title: won[0].value.title, version: 2 });
});

test('books that are added at the same moment are all counted, with barcodes of their own', async () => {
  const { books, addBook } = await testLibrary();
  const added = await Promise.all(Array.from({ length: 20 }, (_, i) => addBook(`Book ${i}`)));

  expect(await books.count()).toBe(20);
  expect(new Set(added.map((book) => book.copies[0].barcode)).size).toBe(20);
  expect(new Set(added.map((book) => book.copies[0].placeId)).size).toBe(1);
});

test('only staff change books', async () => {
  const { books, addBook, addUser } = await testLibrary();
  const { id } = await addBook('Emma');

  for (const actor of [VISITOR, await addUser('kid')]) {
    await expect(books.add(actor, { title: 'Mine' })).rejects.toThrow(Forbidden);
    await expect(books.update(actor, id, 1, { title: 'Mine' })).rejects.toThrow(Forbidden);
    await expect(books.remove(actor, id, 1)).rejects.toThrow(Forbidden);
  }
});

test('a generated barcode steps over those that people gave', async () => {
  const { addBook } = await testLibrary();
  await addBook('Emma', { copies: [{ barcode: 'B000001' }] });
  const { copies } = await addBook('Persuasion', { copies: [{}, { barcode: 'B000002' }] });
  expect(copies.map(({ barcode }) => barcode)).toEqual(['B000003', 'B000002']);
});

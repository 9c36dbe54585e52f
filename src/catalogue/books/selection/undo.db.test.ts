import { expect, test } from 'vitest';
import { siteWithHeidi } from '../../../../test/support/undoing.js';
import { OPERATOR } from '../../../base/access.js';

test('undoing tags leaves the tags and fields that were edited since', async () => {
  const { addBook, selection, books, undone } = await siteWithHeidi();
  await addBook('Kim', { tags: ['Sci-Fi', 'Old'] });
  await addBook('Emma');
  const change = await selection.tag(OPERATOR, [1, 2, 3], { add: ['Club'], remove: ['sci fi'] });
  await books.update(OPERATOR, 2, 2, { tags: ['Club', 'Mine'], year: 1901 });
  await books.remove(OPERATOR, 3, 2);

  expect(await undone(change)).toEqual([
    '“Kim” has been edited since, and keeps those edits.',
    '“Emma” has been deleted or merged since, and was not changed.',
  ]);
  expect(await books.getMany([1, 2])).toMatchObject([
    { tags: [] },
    { tags: ['Mine', 'Sci-Fi'], year: 1901 },
  ]);
});

test('undoing a move leaves a copy that was moved again', async () => {
  const { selection, copies, books, undone } = await siteWithHeidi();
  const change = await selection.move(OPERATOR, [1], 'Attic');
  await copies.update(OPERATOR, 2, { place: 'Cellar' });

  expect(await undone(change)).toEqual(['Copy 2 has been moved since, and stays where it is.']);
  expect((await books.get(1)).copies.map(({ place }) => place)).toEqual(['Main shelf', 'Cellar']);
});

test('undoing a merge empties the fields that it filled, except one that was edited since', async () => {
  const { addBook, selection, books, deletion, undone } = await siteWithHeidi();
  const other = await addBook('Heidi, again', { year: 1881, publisher: 'Perthes' });
  const change = await selection.merge(OPERATOR, 1, other.id);
  await books.update(OPERATOR, 1, 2, { year: 1880 });
  await deletion.ofCopy(OPERATOR, other.copies[0].id);

  expect(await undone(change)).toEqual([
    'Copy B000001 has been deleted since.',
    '“Heidi” has been edited since, and keeps those edits.',
  ]);
  expect(await books.getMany([1, 2])).toMatchObject([
    { year: 1880, publisher: null },
    { year: 1881, publisher: 'Perthes', copies: [] },
  ]);
});

test('after a merge is undone, each book is again known by its own imported records', async () => {
  const { db, addBook, selection, undone } = await siteWithHeidi();
  await addBook('Kim');
  const traces = [
    [7, 1],
    [7, 2],
    [8, 2],
  ].map(([match_key, book_id]) => ({ match_key, book_id, fingerprint: 1 }));
  await db.insertMany('import_keys', traces);
  await undone(await selection.merge(OPERATOR, 1, 2));
  const keys = db.query.selectFrom('import_keys').selectAll();
  expect(await keys.orderBy('match_key').orderBy('book_id').execute()).toEqual(traces);
});

test.each([
  ['a role', { role: 'translator' }, undefined],
  ['a new filing form', undefined, 'Eklund, B.'],
])('undoing a rename leaves %s with names that were edited since', async (_, credit, filedAs) => {
  const { addBook, renames, books, undone } = await siteWithHeidi();
  const credits = credit ? [{ name: 'Bo Ek', ...credit }] : [];
  await addBook('Kim', { authors: ['Bo Ek'], credits });
  await addBook('Emma', { authors: ['Bo Ek'], credits });
  const renaming = { kind: 'author', from: 'Bo Ek', to: 'Bo Eklund', filedAs } as const;
  const change = await renames.rename(OPERATOR, renaming);
  const edited = await books.update(OPERATOR, 2, 2, { authors: ['Bo Eklund', 'Cy Fu'] });

  expect(await undone(change)).toEqual(['“Kim” has been edited since, and keeps those edits.']);
  expect(edited.credits).toHaveLength(1);
  expect(await books.getMany([2, 3])).toMatchObject([
    { authors: edited.authors, credits: edited.credits },
    { authors: ['Bo Ek'], credits },
  ]);
});

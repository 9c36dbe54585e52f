import { expect, test } from 'vitest';
import { siteWithHeidi } from '../../../test/support/undoing.js';
import { OPERATOR } from '../../base/access.js';

const ISBN = '9780306406157';

test('a copy finds its book by words, ISBN or barcode, and takes its loans but no hold', async () => {
  const site = await siteWithHeidi();
  const { librarian, state, queueOf } = site;
  const kim = await site.shelve('Kim', ['K7'], { isbn: ISBN });
  await site.reserve(kim, site.ada);
  const before = await state();
  const path = (await librarian.get('/copies/1/edit')).link('Move to another book');
  for (const q of ['kim', '0-306-40615-2', 'k7']) {
    expect((await librarian.get(`${path}?q=${q}`)).texts('cite'), q).toEqual(['Kim']);
  }
  expect((await librarian.get(`${path}?q=heidi`)).text()).toContain('No other book was found');
  expect((await librarian.post(path, { bookId: 99 })).text()).toContain('not in the catalogue');

  const page = await librarian.follow(await librarian.post(path, { bookId: kim.id }));
  expect(page.notice()).toContain('Copy 1 belongs to “Kim”.');
  expect((await state()).reports.most).toMatchObject([{ title: 'Kim', loans: 1 }]);
  expect(await queueOf()).toEqual([
    ['Ben', null],
    ['Cleo', null],
  ]);
  expect(await queueOf(kim)).toEqual([['Ada', '1']]);
  await site.pressUndo(page);
  expect(await state()).toEqual(before);
});

test('a copy that was lent after a merge goes back with its loan', async () => {
  const { selection, shelve, lend, ben, undone, standing, queueOf } = await siteWithHeidi();
  const kept = await shelve('Heidi, again', ['3']);
  const change = await selection.merge(OPERATOR, kept.id, 1);
  await lend('1', ben);

  expect(await undone(change)).toEqual(['1 hold has changed since.']);
  expect((await standing(ben)).loans).toMatchObject([{ title: 'Heidi', barcode: '1' }]);
  expect(await queueOf()).toEqual([['Cleo', null]]);
});

test('a hold that a merge ended is not opened again for someone who is gone', async () => {
  const { selection, shelve, reserve, cleo, users, undone, queueOf } = await siteWithHeidi();
  const other = await shelve('Heidi, again', ['3']);
  await reserve(other, cleo);
  const change = await selection.merge(OPERATOR, 1, other.id);
  await users.remove(OPERATOR, cleo.id);

  expect(await undone(change)).toEqual([expect.stringContaining('1 hold is not restored')]);
  expect(await queueOf(other)).toEqual([]);
});

test('the history has what staff did to copies, but no loan, and no copy that came with its book', async () => {
  const { librarian, copies, deletion, selection, loans, addBook, undone } = await siteWithHeidi();
  const kim = await addBook('Kim');
  const { id } = await copies.add(librarian.user, 1, { barcode: '3' });
  await copies.update(OPERATOR, id, { barcode: '3' });
  await copies.update(OPERATOR, id, { barcode: '4', place: 'Hall', state: 'withdrawn' });
  await selection.move(OPERATOR, [1], 'Attic', { fromPlaceId: (await copies.get(id)).placeId });
  await undone(await deletion.ofCopy(OPERATOR, id));
  await copies.moveToBook(OPERATOR, id, kim.id);
  await loans.markLost(OPERATOR, 1);

  const page = await librarian.get('/books/1/history');
  expect(page.texts('h2')).toEqual([
    'Copy 1 changed',
    'Copy 4 moved to another book',
    'Copy 4 brought back',
    'Copy 4 deleted',
    'Copy 4 changed',
    'Copy 4 changed',
    'Copy 3 added',
    'Added from the command line',
  ]);
  expect(page.texts('tbody')).toEqual([
    'State Held Lost',
    'Place Hall Attic',
    'Barcode 3 4 Place Main shelf Hall State Available Withdrawn',
    'Title Heidi',
  ]);
  expect(page.text()).toContain('Copy 3 added librarian');
  expect((await librarian.get('/books/2/history')).texts('h2')[0]).toBe(
    'Copy 4 came from another book',
  );
});

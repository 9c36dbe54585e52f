import { expect, test } from 'vitest';
import { discoverySite } from '../../../test/support/discovery.js';
import { sentBy } from '../../../test/support/editing.js';
import { submit } from '../../../test/support/forms.js';
import { OPERATOR } from '../../base/access.js';
import { MOST_BOOKS } from './list.js';

test('readers see a list, and Lists in the menu, only while it is shown', async () => {
  const { librarian, ann, visitor, lists } = await discoverySite();
  await librarian.post('/lists', { name: '<Picks>', note: 'For rainy days' });
  await lists.addBooks(OPERATOR, 1, [2, 1]);
  const show = async (isShown: string[]) =>
    librarian.post('/lists/1', { ...sentBy(await librarian.get('/lists/1/edit')), isShown });

  expect((await librarian.get('/lists/1')).text()).toContain('Only staff see this list');
  for (const reader of [visitor, ann]) {
    expect((await reader.get('/lists/1')).status).toBe(404);
    expect((await reader.get('/lists')).text()).not.toContain('Picks');
  }
  expect((await visitor.get('/books')).link('Lists')).toBeUndefined();

  await show(['on']);
  const page = await visitor.get('/lists/1');
  expect([page.texts('h1'), page.texts('cite')]).toEqual([['<Picks>'], ['Kim', 'Emma']]);
  expect(page.text()).toContain('For rainy days');
  expect((await visitor.get('/books')).link('Lists')).toBe('/lists');

  await show([]);
  expect((await visitor.get('/books')).link('Lists')).toBeUndefined();
});

test('books are added from a book’s page and from ticks, and what was there is told', async () => {
  const { librarian, deletion } = await discoverySite();
  const choice = await librarian.get((await librarian.get('/books/2-kim')).link('Add to a list')!);
  expect((await submit(librarian, choice, '/lists/add')).fieldErrors()).toEqual({
    newName: 'Choose a list, or name a new one.',
  });
  expect((await submit(librarian, choice, '/lists/add', { newName: '5A' })).location).toBe(
    '/lists/1',
  );

  const ticked = '/books/selection?action=list&ids=1&ids=2&ids=3&back=/books?sort=year';
  const again = await librarian.follow(await librarian.get(ticked));
  const both = await submit(librarian, again, '/lists/add', { listId: 1, newName: '5B' });
  expect(both.status).toBe(422);
  await deletion.ofBooks(OPERATOR, [3]);
  const added = await submit(librarian, again, '/lists/add', { listId: 1 });
  expect(added.location).toBe('/books?sort=year');
  expect((await librarian.follow(added)).notice()).toBe(
    'Added 1 book to “5A”. 1 was on it already. 1 had been deleted.',
  );
  expect((await librarian.get('/lists/1')).texts('cite')).toEqual(['Kim', 'Emma']);
});

test('buttons put a list in order, and one for a book that has gone says so', async () => {
  const { librarian, makeList } = await discoverySite();
  await makeList('Picks', [1, 2, 3]);
  const press = async (step: string) => {
    const { location } = await librarian.post('/lists/1/books', { step });
    return librarian.get(location!.split('#')[0]);
  };

  expect((await press('top:3')).texts('cite')).toEqual(['Heidi', 'Emma', 'Kim']);
  expect((await press('up:2')).texts('cite')).toEqual(['Heidi', 'Kim', 'Emma']);
  expect((await press('down:3')).texts('cite')).toEqual(['Kim', 'Heidi', 'Emma']);
  expect((await press('remove:3')).texts('cite')).toEqual(['Kim', 'Emma']);
  expect((await press('up:3')).notice()).toContain('not on the list any more');
  expect((await librarian.post('/lists/1/books', { step: 'sideways' })).status).toBe(422);
});

test('a list that is full takes nothing, and says how much room it has', async () => {
  const { librarian, makeList, books } = await discoverySite();
  const many = Array.from({ length: MOST_BOOKS - 1 }, (_, i) => ({ title: `B${i}`, copies: [] }));
  await makeList(
    'All',
    (await books.addMany(OPERATOR, many)).map(({ id }) => id),
  );

  const page = await librarian.post('/lists/add', { books: '1,2', listId: 1 });
  expect(page.texts('.error-summary')[0]).toContain('has room for 1 more');
  expect((await librarian.get('/lists')).text()).toContain('499 books');
});

test('a list prints with call numbers, and staff export it in its order', async () => {
  const { librarian, visitor, makeList, books } = await discoverySite();
  await books.update(OPERATOR, 3, 1, { callNumber: 'J SPY' });
  await makeList('Picks', [3, 1]);
  await makeList('Empty', []);
  const titles = async (id: number) =>
    (await librarian.get(`/lists/${id}/export?format=csv`)).body.match(/Emma|Kim|Heidi/g);

  const printed = await visitor.get((await visitor.get('/lists/1')).link('Print')!);
  expect(printed.texts('li')[0]).toContain('Heidi J SPY');
  expect([await titles(1), await titles(2)]).toEqual([['Heidi', 'Emma'], null]);
});

test('a private list is its owner’s alone, by any address', async () => {
  const { ann, signedIn } = await discoverySite();
  const admin = await signedIn('admin');
  const save = async () =>
    ann.follow(await submit(ann, await ann.get('/books/2-kim'), '/lists/mine'));
  expect((await save()).notice()).toContain('Saved to your list');
  expect((await save()).notice()).toContain('on your list already');
  expect((await ann.get('/lists/mine')).texts('cite')).toEqual(['Kim']);

  for (const path of ['/lists/1', '/lists/1/edit', '/lists/1/export']) {
    expect((await admin.get(path)).status, path).toBe(404);
  }
  const fields = { name: 'X', version: 1, step: 'remove:2', books: '1', listId: 1, shelf: 1 };
  for (const path of ['/lists/1', '/lists/1/books', '/lists/1/delete', '/lists/add', '/shelves']) {
    expect((await admin.post(path, fields)).status, path).toBe(404);
  }
  expect((await admin.get('/lists')).text()).toContain('There are no lists yet');
  expect((await admin.get('/lists/mine')).texts('cite')).toEqual([]);

  await ann.post('/lists/mine/books', { step: 'remove:2' });
  expect((await ann.get('/lists/mine')).texts('cite')).toEqual([]);
});

test('a stale form shows both versions, and a deleted list’s keeps what was typed', async () => {
  const { librarian, makeList, lists } = await discoverySite();
  await makeList('Picks', [1]);
  const form = sentBy(await librarian.get('/lists/1/edit'));
  await librarian.post('/lists/1', { ...form, name: 'Tips' });
  const conflict = await librarian.post('/lists/1', { ...form, note: 'Mine' });
  expect(conflict.texts('table.both-versions')[0]).toContain('Tips Picks');

  await lists.remove(OPERATOR, 1);
  const gone = await librarian.post('/lists/1', { ...form, note: 'Mine' });
  expect([gone.status, gone.values().note]).toEqual([409, 'Mine']);
});

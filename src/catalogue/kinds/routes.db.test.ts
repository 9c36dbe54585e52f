import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';

const DAHL = { authors: ['Roald Dahl'] };

async function withAdmin() {
  const site = await testSite();
  return { ...site, admin: await site.signedIn('admin') };
}

test('the filter is out of sight among books, and then counts each kind', async () => {
  const { visitor, addBook } = await withAdmin();
  const menus = async (query = '') =>
    (await visitor.get(`/books?filters=all${query}`)).texts('.filters details').join();
  await addBook('Matilda');
  await addBook('Kim');
  expect((await menus()) + (await menus('&q=matilda'))).not.toContain('Kind');

  await addBook('Matilda', { kind: 'film' });
  expect(await menus()).toContain('Kind Book 2 Film 1');
  expect(await menus('&q=matilda')).toContain('Kind Book 1 Film 1');
  const found = (query) => visitor.get(`/books?${query}`);
  expect((await found('kind=book')).texts('cite')).toEqual(['Kim', 'Matilda']);
  expect((await found('kind=book&q=matilda&available=true')).texts('cite')).toEqual(['Matilda']);
  for (const query of ['kind=Film', 'view=table']) {
    expect((await found(query)).texts('bdi.kind')).toEqual(['Film']);
  }
  const suggestions = JSON.parse((await visitor.get('/books/suggestions?q=matil')).body);
  expect(suggestions.map(({ kind }) => kind).sort()).toEqual(['Book', 'Film']);
});

test('the film is not the novel, on the form or on its shelves', async () => {
  const { admin, addBook, related, books } = await withAdmin();
  await addBook('Matilda', DAHL);
  const typed = { title: 'Matilda', authors: 'Roald Dahl', fromPage: 'yes', kind: 'film' };
  expect((await admin.post('/books', typed)).status).toBe(303);
  expect((await admin.post('/books', typed)).texts('.warning li')).toHaveLength(1);
  expect(await related.shelvesOf(await books.get(1))).toMatchObject([{ entries: [{ id: 2 }] }]);

  await admin.post('/books/2', { title: 'Matilda!', version: '1' });
  expect(await books.get(2)).toMatchObject({ title: 'Matilda!', kind: 'film' });
});

test('a kind keeps its key under a new name, and no name is had twice', async () => {
  const { admin, visitor, addBook } = await withAdmin();
  for (const name of ['Story sack', '乐器']) await admin.post('/kinds', { name });
  for (const name of ['story SACK', 'Hörbuch']) {
    expect((await admin.post('/kinds', { name })).fieldErrors().name).toContain('already a kind');
  }
  await addBook('Gruffalo', { kind: 'story-sack' });
  await admin.post('/kinds/story-sack', { name: '<b>Bag' });
  expect((await admin.get('/kinds')).text()).toMatch(/<b>Bag story-sack 1 .*乐器 own 0/);
  expect((await visitor.get('/books/1-gruffalo')).texts('bdi.kind')).toEqual(['<b>Bag']);
  const unknown = await admin.post('/books', { title: 'X', kind: 'dvd' });
  expect(unknown.fieldErrors().kind).toContain('no kind “dvd”');
  expect((await admin.post('/kinds/film/delete', { to: 'book' })).status).toBe(404);
});

test('a removed kind’s records get another, also those that come back, and it can be undone', async () => {
  const { admin, addBook, books, history, undo } = await withAdmin();
  await admin.post('/kinds', { name: 'Jigsaw' });
  for (const title of ['Map', 'Cats']) await addBook(title, { kind: 'jigsaw' });
  await books.remove(OPERATOR, 2, 1);
  expect((await admin.get('/kinds/jigsaw/delete')).text()).toContain('One record has this kind');
  expect((await admin.post('/kinds/jigsaw/delete', { to: 'jigsaw' })).status).toBe(422);
  await admin.post('/kinds/jigsaw/delete', { to: 'game' });
  await history.undelete(OPERATOR, 2);
  expect(await books.getMany([1, 2])).toMatchObject([{ kind: 'game' }, { kind: 'game' }]);
  expect((await admin.get('/books/1/history')).text()).toContain('Kind Jigsaw Game');

  await undo.undo(OPERATOR, 1);
  expect((await books.get(1)).kind).toBe('jigsaw');
});

test('many records get a kind at once', async () => {
  const { admin, addBook, books } = await withAdmin();
  await addBook('Up');
  await admin.post('/books/selection/field', { ids: '1', field: 'kind', value: 'film' });
  expect((await books.get(1)).kind).toBe('film');
});

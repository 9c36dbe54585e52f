import { expect, test } from 'vitest';
import { withApi } from '../../../test/support/api.js';
import { OPERATOR } from '../../base/access.js';

const idsIn = (answer) => answer.json().items.map(({ id }) => id);

test('readers get a list once it is shown, in its order, and as far as they may see its books', async () => {
  const { call, callWith, books } = await withApi();
  const visitor = callWith();
  const many = Array.from({ length: 30 }, (_, i) => ({ title: `B${i}`, extra: { Note: 'Ours' } }));
  const bookIds = (await books.addMany(OPERATOR, many)).map(({ id }) => id).reverse();
  await call('POST', '/lists', { name: 'Picks', note: 'For spring' });
  await call('POST', '/lists/1/books', { bookIds: [30] });
  expect((await call('POST', '/lists/1/books', { bookIds: [...bookIds, 99] })).json()).toEqual({
    added: 29,
    already: 1,
    gone: 1,
  });

  expect(idsIn(await visitor('GET', '/lists'))).toEqual([]);
  expect((await visitor('GET', '/lists/1/books')).status).toBe(404);
  await call('PATCH', '/lists/1', { isShown: true }, { 'if-match': '"1"' });
  expect((await visitor('GET', '/lists/1')).json()).toMatchObject({ note: 'For spring' });

  await call('DELETE', '/lists/1/books/2');
  const first = await visitor('GET', '/lists/1/books');
  expect(idsIn(first)).toEqual(bookIds.slice(0, 25));
  expect(first.json()).toMatchObject({ total: 29, next: '/api/v1/lists/1/books?page=2' });
  expect(first.body).not.toContain('Ours');
  expect(idsIn(await visitor('GET', '/lists/1/books?page=2'))).toEqual([5, 4, 3, 1]);

  const remove = async (version: string) =>
    (await call('DELETE', '/lists/1', undefined, { 'if-match': version })).status;
  expect([await remove('"1"'), await remove('"2"'), await remove('"2"')]).toEqual([412, 204, 404]);
});

test('a private list is its owner’s alone, also by its id', async () => {
  const { call, member, addBook } = await withApi();
  const ada = await member('ada');
  const { id: bookId } = await addBook('Emma');
  await ada.call('POST', '/account/list', { bookId });

  expect(idsIn(await ada.call('GET', '/account/list'))).toEqual([bookId]);
  expect(idsIn(await call('GET', '/account/list'))).toEqual([]);
  expect((await call('GET', '/lists/1/books')).status).toBe(404);
  expect((await call('DELETE', `/lists/1/books/${bookId}`)).status).toBe(404);
  expect((await ada.call('DELETE', `/account/list/${bookId}`)).status).toBe(204);
  expect(idsIn(await ada.call('GET', '/account/list'))).toEqual([]);
});

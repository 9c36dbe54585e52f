import { expect, test } from 'vitest';
import { withApi } from '../../../test/support/api.js';

test('holds are placed, listed in their queue, and cancelled by their owner or the staff', async () => {
  const { call, member, addBook } = await withApi();
  const [ada, ben] = [await member('ada'), await member('ben'), await member('cleo')];
  const { id: bookId } = await addBook('Emma', { copies: [{ barcode: 'X1' }] });
  await call('POST', '/loans', { barcode: 'X1', screenName: 'cleo' });
  const listed = async (query = '') =>
    (await call('GET', `/holds${query}`)).json().items.map(({ userId }) => userId);

  const hers = await ada.call('POST', '/holds', { bookId });
  expect([hers.status, hers.json()]).toMatchObject([201, { title: 'Emma', copyId: null }]);
  expect((await ada.call('POST', '/holds', { bookId })).json().code).toContain('heldTwice');
  expect((await ada.call('POST', '/holds', { bookId, screenName: 'ben' })).status).toBe(403);
  await call('POST', '/holds', { bookId, screenName: 'BEN' });
  expect((await ben.call('GET', `/users/${ben.id}/holds`)).json().items[0].position).toBe(2);
  expect((await ben.call('GET', `/users/${ada.id}/holds`)).status).toBe(403);
  expect((await ben.call('GET', '/holds')).status).toBe(403);

  await call('POST', '/returns', { barcode: 'X1' });
  expect(await listed()).toEqual([ada.id, ben.id]);
  expect([await listed('?list=ready'), await listed('?list=waiting')]).toEqual([
    [ada.id],
    [ben.id],
  ]);
  expect(await listed('?page=2')).toEqual([]);

  const path = `/holds/${hers.json().id}`;
  expect((await ben.call('DELETE', path)).status).toBe(403);
  expect((await ada.call('DELETE', path)).status).toBe(204);
  expect((await call('DELETE', path)).status).toBe(409);
  const [his] = (await ben.call('GET', `/users/${ben.id}/holds`)).json().items;
  expect(his).toMatchObject({ barcode: 'X1', pickupDay: '2026-03-09' });
  expect(his).not.toHaveProperty('position');
});

import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';

test('a place has a name of its own and a loan period, and a stale edit is refused', async () => {
  const { signedIn, places } = await testSite();
  const { post } = await signedIn('librarian');
  await post('/places', { name: 'Attic', loanDays: '7' });
  expect((await post('/places', { name: 'ATTIC' })).fieldErrors().name).toContain('Another place');

  const [{ id }] = await places.all();
  expect((await post(`/places/${id}`, { name: 'Loft', loanDays: '', version: 1 })).status).toBe(
    303,
  );
  const stale = await post(`/places/${id}`, { name: 'Roof', loanDays: '3', version: 1 });
  expect([stale.status, stale.values().name]).toEqual([409, 'Roof']);
  expect(await places.all()).toMatchObject([{ name: 'Loft', loanDays: null }]);
});

test('a place is deleted only once its copies have somewhere to go', async () => {
  const { signedIn, places, addBook } = await testSite();
  const { post } = await signedIn('librarian');
  const { copies } = await addBook('Heidi', { copies: [{ place: 'Attic' }, { place: 'Hall' }] });
  const [attic, hall] = copies.map(({ placeId }) => placeId);
  expect((await post(`/places/${attic}/delete`)).status).toBe(409);
  expect((await post(`/places/${attic}/delete`, { moveTo: hall })).status).toBe(303);
  expect(await places.withCopyCounts()).toMatchObject([{ name: 'Hall', copies: 2 }]);
});

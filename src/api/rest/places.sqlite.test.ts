import { expect, test } from 'vitest';
import { withApi } from '../../../test/support/api.js';

test('a place gets the usual period unless one is sent, and a change leaves the rest', async () => {
  const { call, member } = await withApi();
  const hall = await call('POST', '/places', { name: 'Hall' });
  const attic = await call('POST', '/places', { name: 'Attic', loanDays: null });
  expect([hall.json().loanDays, attic.json().loanDays]).toEqual([14, null]);
  expect((await call('POST', '/places', { name: 'HALL' })).status).toBe(409);

  const change = () =>
    call(
      'PATCH',
      `/places/${hall.json().id}`,
      { name: 'Porch' },
      { 'if-match': hall.headers.etag },
    );
  expect((await change()).json()).toMatchObject({ name: 'Porch', loanDays: 14, version: 2 });
  expect((await change()).status).toBe(412);
  expect((await call('GET', '/places')).json().total).toBe(2);
  expect((await (await member('ada')).call('GET', '/places')).status).toBe(403);
});

test('a place with copies is deleted only with a place for them, and only as it was seen', async () => {
  const { call, addBook } = await withApi();
  await addBook('Emma', { copies: [{ place: 'Hall' }] });
  const { id } = (await call('POST', '/places', { name: 'Attic' })).json();
  const remove = async (query: string, version: number) =>
    (await call('DELETE', `/places/1${query}`, undefined, { 'if-match': `"${version}"` })).status;
  const placeOfCopy = async () => (await call('GET', '/copies/1')).json().place;

  expect([await remove('', 1), await remove(`?moveTo=${id}`, 2)]).toEqual([409, 412]);
  expect([await remove('?moveTo=1', 1), await remove('?moveTo=9', 1)]).toEqual([409, 404]);
  expect(await placeOfCopy()).toBe('Hall');
  expect(await remove(`?moveTo=${id}`, 1)).toBe(204);
  expect([await placeOfCopy(), (await call('GET', '/places/1')).status]).toEqual(['Attic', 404]);
});

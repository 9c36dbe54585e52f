import { expect, test } from 'vitest';
import { lendingSite } from '../../../test/support/lending-library.js';

test('a copy gets a new label, place and state, but never another’s barcode', async () => {
  const { shelve, librarian, copyWith, lend, ada } = await lendingSite();
  const { copies } = await shelve('Heidi', ['1', '2']);
  const edit = (fields) => librarian.post(`/copies/${copies[0].id}`, fields);
  expect((await edit({ barcode: '2' })).fieldErrors().barcode).toContain('Another copy');
  expect((await edit({ state: 'on_loan' })).status).toBe(422);
  await edit({ barcode: '001', place: 'Attic', state: 'reference' });
  expect(await copyWith('001')).toMatchObject({ place: 'Attic', state: 'reference' });
  await expect(lend('001', ada)).rejects.toThrow('lending.refused.reference');
});

test('a copy on loan changes its state only with its loan', async () => {
  const { shelve, librarian, lend, ada, stateOf, barcodesOf } = await lendingSite();
  await shelve('Heidi', ['1']);
  const { copyId } = await lend('1', ada);
  expect((await librarian.post(`/copies/${copyId}`, { state: 'available' })).status).toBe(409);
  await librarian.post(`/copies/${copyId}/lost`);
  expect([await stateOf('1'), await barcodesOf(ada)]).toEqual(['lost', []]);
});

import { expect, test } from 'vitest';
import { lendingSite } from '../../../test/support/lending-library.js';
import { OPERATOR } from '../../base/access.js';

/** Heidi is back from Ada, and set aside for Ben. Cleo is next. */
async function withQueue() {
  const site = await lendingSite();
  const book = await site.shelve('Heidi', ['1']);
  await site.lend('1', site.ada);
  await site.reserve(book, site.ben);
  await site.reserve(book, site.cleo);
  const { hold } = await site.takeBack('1');
  const lists = () => site.lending.overview.holds(OPERATOR);
  const readyFor = async () => (await lists()).ready.map(({ name }) => name);
  return { ...site, book, hold, lists, readyFor };
}

test('a copy waits until its pickup day has ended, and then passes down the queue', async () => {
  const { hold, clock, jobs, readyFor, stateOf, lists, lending } = await withQueue();
  expect(hold).toMatchObject({ name: 'Ben Lindqvist', pickupDay: '2026-03-09' });
  await jobs.runDue();
  const at = (time) => (clock.set(time), jobs.runDue());

  await at('2026-03-09T23:40Z');
  expect(await readyFor()).toEqual(['Ben Lindqvist']);
  await at('2026-03-10T00:10Z');
  expect(await readyFor()).toEqual(['Cleo Okafor']);
  await at('2026-03-18T00:10Z');
  expect(await stateOf('1')).toBe('available');
  expect((await lists()).toPutBack).toMatchObject([{ barcode: '1' }]);
  await lending.holds.offer(OPERATOR, hold.copyId);
  expect((await lists()).toPutBack).toEqual([]);
});

test('whoever is passed over by an override stays first in line', async () => {
  const { lend, takeBack, cleo, readyFor, standing } = await withQueue();
  await expect(lend('1', cleo)).rejects.toThrow('lending.warnings.held');
  await lend('1', cleo, { override: ['held'] });
  expect((await standing(cleo)).holds).toEqual([]);
  await takeBack('1');
  expect(await readyFor()).toEqual(['Ben Lindqvist']);
});

test('only its owner or a librarian cancels a hold, and its copy passes on', async () => {
  const { lending, hold, ben, cleo, readyFor } = await withQueue();
  await expect(lending.holds.cancel(cleo, hold.id)).rejects.toThrow('errors.forbidden');
  await lending.holds.cancel(ben, hold.id);
  expect(await readyFor()).toEqual(['Cleo Okafor']);
});

test('a deleted person’s copy passes on', async () => {
  const { lending, users, ben, readyFor } = await withQueue();
  await users.remove(OPERATOR, ben.id);
  await lending.holds.expire();
  expect(await readyFor()).toEqual(['Cleo Okafor']);
});

test('when a held copy is deleted, a new one is fetched for the first in line', async () => {
  const { copies, hold, book, lists, lend, ada } = await withQueue();
  await copies.remove(OPERATOR, hold.copyId);
  await copies.add(OPERATOR, book.id, { barcode: '2', state: 'held' });
  expect((await lists()).toFetch).toMatchObject([
    { name: 'Ben Lindqvist', copy: { barcode: '2' } },
  ]);
  await expect(lend('2', ada)).rejects.toThrow('lending.warnings.held');
});

test('merged books keep their loans, and one hold for each person', async () => {
  const { shelve, reserve, lend, selection, book, ada, ben, cleo, standing } = await withQueue();
  const twin = await shelve('Heidi, again', ['2']);
  await lend('2', ada);
  await reserve(twin, ben);
  await selection.merge(OPERATOR, book.id, twin.id);
  expect((await standing(ada)).loans).toMatchObject([{ title: 'Heidi', barcode: '2' }]);
  expect((await standing(ben)).holds).toMatchObject([{ barcode: '1' }]);
  expect((await standing(cleo)).holds).toMatchObject([{ position: 1 }]);
});

test('a member reserves a book once, for themselves, within the limit', async () => {
  const { lending, shelve, book, ada, ben, setRules } = await withQueue();
  const { place } = lending.holds;
  const other = await shelve('Kidnapped', ['2']);
  await setRules({ holdLimit: 1 });
  await expect(place(ben, book.id, ben.id)).rejects.toThrow('heldTwice');
  await expect(place(ben, other.id, ben.id)).rejects.toThrow('holdLimit');
  await expect(place(ben, other.id, ada.id)).rejects.toThrow('errors.forbidden');
  await expect(place(ada, (await shelve('Emma', [])).id, ada.id)).rejects.toThrow('nothingToLend');
});

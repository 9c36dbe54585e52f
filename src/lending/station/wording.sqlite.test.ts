import { expect, test } from 'vitest';
import { lendingSite } from '../../../test/support/lending-library.js';
import { stationAt } from '../../../test/support/station.js';

async function room() {
  const site = await lendingSite();
  const station = await stationAt(site, { showsNames: true });
  const scan = async (scan: string) => station.follow(await station.post('/station', { scan }));
  return { ...site, station, scan };
}

test('two people of one name are told apart by their screen names, and nobody else is', async () => {
  const { addUser, station, scan } = await room();
  await addUser('jb1', 'member', { fullName: 'Joan Baker' });
  await addUser('jb2', 'member', { fullName: 'Joan Baker' });
  await addUser('jc', 'member', { fullName: 'Joan Cook' });
  const joans = ['Joan Baker jb1', 'Joan Baker jb2', 'Joan Cook'];
  const roster = (await station.get('/station')).texts('.roster button');
  expect(roster.filter((name) => name.startsWith('Joan'))).toEqual(joans);
  expect((await scan('joan')).texts('.answer button')).toEqual(joans);
});

test('whoever holds a book that another has reserved is told to put it back', async () => {
  const { shelve, reserve, ben, scan } = await room();
  await reserve(await shelve('Emma', ['X1']), ben);
  await scan('C1');
  expect((await scan('X1')).texts('.answer')[0]).toContain('Please put it back');
});

test.each([
  ['Hobbit, The', 'the hobbit', 'Borrowed'],
  ['Hobbit, The', 'hobbit', 'Borrowed'],
  ['The Hobbit', 'Hobbit, the', 'Borrowed'],
  ['Run, Boy', 'run', 'Not found'],
])('the title %s, typed as %s: %s', async (title, typed, headline) => {
  const { shelve, scan } = await room();
  await shelve(title, ['X1']);
  await scan('C1');
  expect((await scan(typed)).texts('.answer h2')).toEqual([headline]);
});

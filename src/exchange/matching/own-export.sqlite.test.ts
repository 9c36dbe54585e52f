import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { importingLibrary } from '../../../test/support/importing.js';
import { OPERATOR } from '../../base/access.js';

async function exportingLibrary() {
  const library = await importingLibrary();
  const copies = [
    { barcode: 'X1', place: 'Hall' },
    { barcode: 'X2', place: 'Hall', callNumber: 'OVERSIZE' },
  ];
  const details = { authors: ['Bo Ek'], year: 1999, tags: ['Sea', 'Moon'], language: 'en-GB' };
  await library.addBook('Tides', {
    ...details,
    callNumber: 'F EK',
    extra: { Donor: 'Ann', 'General note': 'With maps.' },
    copies,
  });
  await library.addBook('Poems', { copies: [{ barcode: 'Y1', place: 'Hall' }] });
  const bytesOf = async (format) => buffer(await library.exchange.exports.write(OPERATOR, format));
  return { ...library, bytesOf, exported: async (format = 'csv') => String(await bytesOf(format)) };
}

test.each(['csv', 'xlsx', 'json', 'marc', 'marcxml'])(
  '%s, imported back, changes nothing',
  async (format) => {
    const { bytesOf, bringIn, catalogue, addUser, lending } = await exportingLibrary();
    await lending.loans.lend(OPERATOR, { copyId: 1, userId: (await addUser('ann')).id });
    const before = await catalogue();
    expect(await bringIn(await bytesOf(format))).toMatchObject({
      added: 0,
      updated: 0,
      problems: [],
    });
    expect(await catalogue()).toEqual(before);
  },
);

test.each(['csv', 'json', 'marcxml'])(
  'edits in %s are applied, and can be undone',
  async (format) => {
    const { exported, bringIn, undo, contents, places } = await exportingLibrary();
    const before = await contents();
    const edited = (await exported(format))
      .replace('Tides', 'Harbour Lights')
      .replace(/Bo Ek|Ek, Bo/, format === 'marcxml' ? 'Roy, Anne' : 'Anne Roy')
      .replace('Moon', 'Stars')
      .replace('Hall', 'Attic');
    const result = await bringIn(edited);
    expect(result).toMatchObject({ added: 0, updated: 1, problems: [] });
    const [book, other] = await contents();
    expect(book).toMatchObject({
      title: 'Harbour Lights',
      authors: ['Anne Roy'],
      tags: ['Sea', 'Stars'],
    });
    expect(book).toMatchObject({
      language: 'en-GB',
      copies: [{ place: 'Attic' }, { place: 'Hall' }],
    });
    expect(other).toEqual(before[1]);

    expect((await undo(result.id)).kept).toBe(0);
    expect([await contents(), (await places.all()).length]).toEqual([before, 1]);
  },
);

test('a changed state is applied, but never ends a loan', async () => {
  const { exported, bringIn, catalogue, addUser, lending } = await exportingLibrary();
  await lending.loans.lend(OPERATOR, { copyId: 1, userId: (await addUser('ann')).id });
  const { problems } = await bringIn(
    (await exported()).replace('available', 'lost').replace('on_loan', 'available'),
  );
  expect(problems).toEqual(['2 exchange.warning.inUse']);
  expect((await catalogue())[0].copies.map(({ state }) => state)).toEqual(['on_loan', 'lost']);
});

test('a row whose book or copy has changed since is reported, and overwrites nothing', async () => {
  const { exported, bringIn, books, copies, contents } = await exportingLibrary();
  const file = (await exported()).replace('Tides', 'Tide');
  await books.update(OPERATOR, 1, 1, { pages: 88 });
  await copies.update(OPERATOR, 3, { state: 'lost' });
  const before = await contents();
  expect((await bringIn(file)).problems).toEqual([
    '2 exchange.warning.stale',
    '4 exchange.warning.stale',
  ]);
  expect(await contents()).toEqual(before);
});

test('an edited file that is imported twice has nothing to say the second time', async () => {
  const { exported, bringIn } = await exportingLibrary();
  const file = (await exported()).replaceAll('Tides', 'Tide').replaceAll('Hall', 'Attic');
  await bringIn(file);
  expect(await bringIn(file)).toMatchObject({ skipped: 3, problems: [] });
});

test('another library’s book 1 does not overwrite ours', async () => {
  const [ours, theirs] = [await exportingLibrary(), await exportingLibrary()];
  await ours.exported();
  const file = (await theirs.exported()).replaceAll('1999', '2005').replace('Poems', 'Kim');
  await ours.bringIn(file);
  const books = (await ours.contents()).map(({ title, year }) => [title, year]);
  expect(books).toEqual([
    ['Tides', 1999],
    ['Poems', null],
    ['Kim', null],
  ]);
});

test('a row that is copied becomes a new copy, or with another title a new book', async () => {
  const { exported, bringIn, contents } = await exportingLibrary();
  const file = await exported();
  const row = file.trim().split('\n').at(-1);
  await bringIn(
    [file.trim(), row.replace('Y1', ''), row.replace('Y1', 'Z1').replace('Poems', 'Kim')].join(
      '\n',
    ),
  );
  expect((await contents()).map(({ title, copies }) => [title, copies.length])).toEqual([
    ['Tides', 2],
    ['Poems', 2],
    ['Kim', 1],
  ]);
});

test('rows of one book that disagree, and an emptied cell, are reported', async () => {
  const { exported, bringIn, contents } = await exportingLibrary();
  const file = (await exported())
    .replace('1999', '2001')
    .replace('1999', '2002')
    .replace('F EK', '');
  expect((await bringIn(file)).problems).toEqual([
    '2 exchange.warning.emptied',
    '3 exchange.warning.editedTwice',
  ]);
  expect((await contents())[0]).toMatchObject({ year: 2001, callNumber: 'F EK' });
});

test('an edit holds when its book’s other rows are in a later transaction', async () => {
  const { exported, bringIn, catalogue } = await exportingLibrary();
  const [header, first, ...rest] = (await exported()).trim().split('\n');
  const between = Array.from({ length: 2100 }, (_, i) => `Filler ${i}`);
  const moved = rest.map((row) => row.replace('Hall', 'Attic'));
  const { problems } = await bringIn(
    [header, first.replace('Tides', 'Kim'), ...between, ...moved].join('\n'),
  );
  expect(problems).toEqual([]);
  expect((await catalogue())[0]).toMatchObject({
    title: 'Kim',
    copies: [{ place: 'Hall' }, { place: 'Attic' }],
  });
});

test.each(['csv', 'json', 'marc'])(
  '%s brings a copy’s own call number to another library',
  async (format) => {
    const other = await importingLibrary();
    await other.bringIn(await (await exportingLibrary()).bytesOf(format));
    expect((await other.catalogue())[0].copies.map((copy) => copy.callNumber)).toEqual([
      null,
      'OVERSIZE',
    ]);
  },
);

test('a role is applied, and a filing form follows a corrected name', async () => {
  const { addBook, exported, bringIn, books } = await exportingLibrary();
  const credits = [{ name: 'Ana Ortega Ruis', filedAs: 'Ortega Ruis, Ana' }];
  const { id } = await addBook('Mareas', { authors: ['Ana Ortega Ruis', 'Cy Dorn'], credits });
  await bringIn((await exported()).replace('Ana Ortega Ruis', 'Ana Ortega Ruiz'));
  const corrected = { name: 'Ana Ortega Ruiz', filedAs: 'Ortega Ruiz, Ana' };
  expect((await books.get(id)).credits).toEqual([corrected]);

  await bringIn((await exported()).replace(',"Ortega', 'author; translator,"Ortega'));
  expect((await books.get(id)).credits).toEqual([
    corrected,
    { name: 'Cy Dorn', role: 'translator' },
  ]);
});

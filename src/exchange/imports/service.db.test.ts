import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importingLibrary } from '../../../test/support/importing.js';
import { OPERATOR } from '../../base/access.js';
import { MINUTE } from '../../base/clock.js';
import { Forbidden } from '../../base/errors.js';
import { loadMessages } from '../../platform/messages/translator.js';

const ISBN = '0306406152';
const rows = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('\n');

describe('which rows are one book', () => {
  test.each([
    ['one title by two authors', 'Poems,Ann Lee\nPoems,Bo Ek', [1, 1]],
    ['two ISBNs', `Poems,Ann Lee,${ISBN}\nPoems,Ann Lee,080442957X`, [1, 1]],
    [
      'two volumes under one ISBN',
      `"Tides, Vol 1",,${ISBN}\n"Tides, Vol 2",,${ISBN}\nTides 3,,${ISBN}\nTides,,${ISBN}`,
      [1, 1, 1, 1],
    ],
    ['two years', 'Poems,Ann Lee,,1999\nPoems,Ann Lee,,2001', [1, 1]],
    [
      'titles that differ by a sign',
      'Learn C,Ann Lee\nLearn C++,Ann Lee\nLearn C#,Ann Lee',
      [1, 1, 1],
    ],
    ['both forms of an ISBN', `Tides,,${ISBN}\nThe Tides: A Novel,,9780306406157`, [2]],
    ['two spellings', 'Été,J. K. Lee,,1999\nETE,"Lee, JK"', [2]],
    ['one row three times', 'Tides,Ann Lee\nTides,Ann Lee\nTides,Ann Lee', [3]],
  ])('%s', async (_, body, copyCounts) => {
    const { bringIn, catalogue } = await importingLibrary();
    const file = `Title,Author,ISBN,Year\n${body}`;
    const first = await bringIn(file);
    expect([first.added, first.added + first.updated]).toEqual([copyCounts.length, first.read]);
    expect(await bringIn(file)).toMatchObject({ skipped: first.read });
    expect((await catalogue()).map(({ copies }) => copies.length)).toEqual(copyCounts);
  });

  test('a source’s record stays one book, and takes its changes', async () => {
    const { bringIn, catalogue } = await importingLibrary();
    await bringIn('id,Title,Year\n7,Tides,1999');
    expect(await bringIn('id,Title,Year\n7,Tides: A Novel,')).toMatchObject({ updated: 1 });
    expect(await catalogue()).toMatchObject([
      { title: 'Tides: A Novel', year: 1999, copies: [{}] },
    ]);
  });

  test('the record 7 of another list is another book, but not that of Goodreads', async () => {
    const { bringIn, titles } = await importingLibrary();
    await bringIn('id,Title\n7,Tides');
    await bringIn('id,Title\n7,Poems');
    await bringIn('Book Id,Title,Author l-f\n7,Sea Glass,');
    await bringIn('Book Id,Title,Author l-f\n7,Beach Glass,');
    expect(await titles()).toEqual(['Tides', 'Poems', 'Beach Glass']);
  });

  test('a book that was typed in is found, and only its gaps are filled', async () => {
    const { bringIn, addBook, catalogue } = await importingLibrary();
    await addBook('Die Zeit', { authors: ['Ann Lee'], language: 'de', description: 'Ours' });
    await bringIn('Title,Author,Year,Description\nDie Zeit,Ann Lee,1999,Theirs');
    expect(await catalogue()).toMatchObject([{ year: 1999, description: 'Ours', copies: [{}] }]);
  });

  test('the same file again leaves what a librarian has corrected, moved or merged', async () => {
    const { bringIn, books, selection, catalogue } = await importingLibrary();
    const file = 'Title,Place,Tags\nTdies,Hall,old\nTides!!! (spare),Hall';
    await bringIn(file);
    const [one, two] = await catalogue();
    await selection.merge(OPERATOR, one.id, two.id);
    await books.updateMany(OPERATOR, [one.id], () => ({ title: 'Tides', tags: [] }));
    await selection.move(OPERATOR, [one.id], 'Attic');
    expect(await bringIn(file)).toMatchObject({ read: 2, skipped: 2 });
  });
});

describe('copies', () => {
  test('the history has a copy that is added to a known book, and none that came with its book', async () => {
    const { bringIn, history } = await importingLibrary();
    await bringIn('Title,Author,Barcode\nTides,Ann Lee,1');
    await bringIn('Title,Author,Barcode\nTides,Ann Lee,2');
    const { items } = await history.ofBook(OPERATOR, 1);
    expect(items.flatMap(({ copy }) => copy ?? [])).toMatchObject([
      { kind: 'added', barcode: '2' },
    ]);
  });

  test('the list of another room adds its copy, and a longer list only what is new', async () => {
    const { bringIn, catalogue } = await importingLibrary();
    await bringIn('Title,Place\nTides,Room 1');
    await bringIn('Title,Place\nTides,Room 2');
    await bringIn('Title,Place,Copies\nTides,room 1,2');
    const [{ copies }] = await catalogue();
    expect(copies.map(({ place }) => place)).toEqual(['Room 1', 'Room 2', 'Room 1']);
  });

  test('a barcode that is taken or repeated is reported', async () => {
    const { bringIn, catalogue } = await importingLibrary();
    const file = 'Title,Barcode\nTides,00042\nTides,42\nTides,42\nPoems,42';
    expect((await bringIn(file)).problems).toEqual([
      '4 exchange.warning.barcodeRepeated',
      '5 exchange.warning.barcodeTaken',
    ]);
    expect(await bringIn(file)).toMatchObject({ skipped: 4 });
    const barcodes = (await catalogue()).map(({ copies }) => copies.map(({ barcode }) => barcode));
    expect(barcodes).toEqual([['00042', '42'], ['B000001']]);
  });

  test('what the rows of two copies say is all kept', async () => {
    const { bringIn, catalogue } = await importingLibrary();
    await bringIn('Title,Condition\nTides,good\nTides,torn\nTides,good');
    expect((await catalogue())[0].extra).toEqual({ Condition: 'good; torn' });
  });
});

test('a refused row leaves nothing behind, and comes back in a file that can be mended', async () => {
  const { bringIn, exchange, places, search, catalogue } = await importingLibrary();
  const result = await bringIn('Title;Author;Place\nTides;Ann Lee;Hall\n;Bo Ek;Attic\nPoems');
  expect(result).toMatchObject({ read: 3, added: 2, failed: 1 });
  expect(result.lines).toMatchObject({
    added: [
      [2, 2],
      [4, 4],
    ],
    failed: [[3, 3]],
  });
  expect((await places.all()).map(({ name }) => name)).toEqual(['Hall']);
  expect((await search.browse('author', { limit: 9 })).entries).toHaveLength(1);

  const refused = await text(
    await exchange.imports.refusedRows(OPERATOR, result.id, loadMessages()),
  );
  await bringIn(refused.replace(',,Bo Ek', ',Sea Glass,Bo Ek'));
  const mended = (await catalogue()).at(-1);
  expect([mended.title, mended.authors, mended.extra]).toEqual(['Sea Glass', ['Bo Ek'], {}]);
});

test('extra fields and a title in its own script can be searched', async () => {
  const { bringIn, search } = await importingLibrary();
  await bringIn('Title,Title in original script,Gift of\nMori,森の図書館,Rotary');
  for (const text of ['mori', '図書', 'rotary']) {
    expect(
      (await search.find({ text, filters: {}, isStaff: true, offset: 0, limit: 9 })).total,
    ).toBe(1);
  }
});

test('an import that was cut off can be run again, with no duplicates', async () => {
  const { bringIn, exchange, clock, catalogue } = await importingLibrary();
  const file = `Title\n${rows(2400, (i) => `Tale ${i % 400}`)}`;
  const stopper = new AbortController();
  const watcher = { signal: stopper.signal, onBatch: () => stopper.abort() };
  await expect(bringIn(file, { watcher })).rejects.toThrow('aborted');

  const [{ id }] = await exchange.imports.latest(OPERATOR);
  await expect(exchange.imports.beginUndo(OPERATOR, id)).rejects.toThrow('exchange.cannotUndo');
  clock.advance(3 * MINUTE);
  expect((await exchange.imports.get(OPERATOR, id)).state).toBe('failed');

  expect(await bringIn(file)).toMatchObject({ skipped: 2000, updated: 400 });
  expect((await catalogue()).map(({ copies }) => copies.length)).toEqual(Array(400).fill(6));
});

test('one file imported twice at once comes in once', async () => {
  const { bringIn, catalogue } = await importingLibrary();
  await Promise.all([1, 2].map(() => bringIn('Title\nTides\nTides\nPoems')));
  expect((await catalogue()).map(({ copies }) => copies.length)).toEqual([2, 1]);
});

test('what comes before the place where a file breaks off stays', async () => {
  const { bringIn, titles } = await importingLibrary();
  const result = await bringIn('[{"title": "Tides"}, {"tit');
  expect(result).toMatchObject({ added: 1, error: { key: 'exchange.jsonCutOff' } });
  expect(await titles()).toEqual(['Tides']);
});

test('only a librarian imports, and only with a column of titles', async () => {
  const { bringIn, addUser } = await importingLibrary();
  await expect(bringIn('Title\nTides', { actor: await addUser('kid') })).rejects.toThrow(Forbidden);
  await expect(bringIn('what,when\n12,1999')).rejects.toThrow('exchange.noTitleColumn');
});

describe('undoing', () => {
  test('keeps a book that has other copies, and details that were edited since', async () => {
    const { bringIn, undo, addBook, books, copies, catalogue } = await importingLibrary();
    const typed = await addBook('Poems');
    const { id } = await bringIn('Title,Year\nPoems,1999\nTides\nSea Glass');
    await books.updateMany(OPERATOR, [typed.id], () => ({ pages: 88 }));
    await copies.add(OPERATOR, (await catalogue())[1].id, { barcode: 'mine' });

    expect((await undo(id)).kept).toBe(2);
    expect(await catalogue()).toMatchObject([
      { title: 'Poems', pages: 88 },
      { title: 'Tides', copies: [{ barcode: 'mine' }] },
    ]);
    await expect(undo(id)).rejects.toThrow('exchange.cannotUndo');
  });

  test('takes back changes that several transactions made to one book', async () => {
    const { bringIn, undo, addBook, contents } = await importingLibrary();
    await addBook('Poems');
    const before = await contents();
    const { id } = await bringIn(
      `Title,Year,Pages,Copies\nPoems,1999\n${rows(4, (i) => `Tides,${2000 + i},,1000`)}\nPoems,,88\nTides,2001`,
    );
    expect((await undo(id)).kept).toBe(0);
    expect(await contents()).toEqual(before);
  });
});

test('for any two files: a dry run is right, a second run adds nothing, and undo restores', async () => {
  const { bringIn, undo, contents } = await importingLibrary();
  const cell = (...values) => fc.constantFrom('', ...values);
  const row = fc.tuple(
    fc.constantFrom('Tides', 'Tides: A Novel', 'Poems', ''),
    cell('Ann Lee', 'Bo Ek'),
    cell(ISBN, '080442957X'),
    cell('1999', '2001'),
    cell('Hall', 'Attic'),
    cell('', '2'),
    cell('', '', '7', '8'),
  );
  const file = fc
    .array(row, { minLength: 1, maxLength: 6 })
    .map((body) => ['Title,Author,ISBN,Year,Place,Copies,Barcode', ...body].join('\n'));
  const counts = ({ added, updated, skipped, failed }) => ({ added, updated, skipped, failed });

  const holds = fc.asyncProperty(file, file, async (one, other) => {
    const first = await bringIn(one);
    const before = await contents();
    const foreseen = await bringIn(other, { isDryRun: true });
    const second = await bringIn(other);
    try {
      expect(counts(foreseen)).toEqual(counts(second));
      const again = await bringIn(other);
      await undo(again.id);
      expect(again).toMatchObject({ added: 0, updated: 0 });
    } finally {
      await undo(second.id);
      const after = await contents();
      await undo(first.id);
      expect(after).toEqual(before);
    }
  });
  await fc.assert(holds, { seed: 1, numRuns: 15 });
}, 120_000);

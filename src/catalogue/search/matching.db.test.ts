import { expect, test } from 'vitest';
import { testDatabase } from '../../../test/databases/databases.js';
import { type Given, searchLibrary } from '../../../test/support/search-library.js';

async function libraryOf(...books: Given[]) {
  const library = searchLibrary(await testDatabase());
  await library.add(books);
  return library;
}

/** Each text finds its book, and no other of the table. */
async function expectEachToFind(table: [Given, ...string[]][]) {
  const library = await libraryOf(...table.map(([book]) => book));
  for (const [i, [, ...texts]] of table.entries()) {
    for (const text of texts) expect((await library.find(text)).ids, text).toEqual([i + 1]);
  }
}

test('case, accents, width and letters that do not decompose are folded', () =>
  expectEachToFind([
    ['Łódź nocą', 'lodz', 'ŁÓDŹ', 'ｌｏｄｚ'],
    ['Die Straße', 'strasse', 'straße'],
    ['Søren', 'soren'],
    ['Война и мир', 'ВОЙНА', 'вой'],
  ]));

test('apostrophes, initials, hyphens and ampersands do not matter', () =>
  expectEachToFind([
    [{ authors: ['J.K. Rowling'] }, 'jk rowling', 'j k rowling', 'J. K. Rowling', 'Rowling, J.K.'],
    [{ authors: ['J. R. R. Tolkien'] }, 'jrr tolkien', 'j.r.r. tolkien', '"J.R.R. Tolkien"'],
    [{ authors: ['PD James'] }, 'p. d. james', 'p.d. james', 'pd james'],
    ['Ender’s Game', 'enders game', "ender's game", 'ender game', '"enders game"'],
    ['L’Étranger', 'etranger', "l'etranger", '"etranger"'],
    ['Spider-Man', 'spiderman', 'spider man', 'spider-man'],
    ['Pride & Prejudice', 'pride and prejudice', 'pride & prejudice'],
    ['20,000 Leagues', '20000 leagues', '20,000'],
  ]));

test('scripts without spaces match anywhere in a title, even by one character', () =>
  expectEachToFind([
    ['森の図書館', '図書', '森', '書館', '森の図書館', '森 館'],
    ['書と図', '書と'],
    ['Python入門', 'python', '入門', 'python入門'],
    ['해리포터와 마법사의 돌', '포터', '마법사'],
    ['ความสุขของกะทิ', 'สุข'],
  ]));

test('short words and signs count, and punctuation is never syntax', () =>
  expectEachToFind([
    ['It', 'it'],
    ['1984', '1984'],
    ['C++ Primer', 'c++'],
    ['C# in Depth', 'c#'],
    ['100% Wolf', '100%', '-wolf', 'wolf*', '"wolf'],
    ['x_y', 'x_y'],
    ['Near Dark', 'NEAR(', 'near:dark'],
    ['?', '?'],
  ]));

test('a text without words finds nothing, and is no error', async () => {
  const library = await libraryOf('Tides', { title: 'Sea', tags: ['Water'], year: 2000 });
  for (const text of ['"', '""', '-', '*', '%', '_', '\\', '=', '=water', 'author:"', '\u0301']) {
    expect(await library.titles(text), text).toEqual(text === '=water' ? ['Sea'] : []);
  }
  expect(await library.titles('tid\0es\ud800')).toEqual(['Tides']);
});

test('an ISBN is found in either form', () =>
  expectEachToFind([
    [
      { title: 'Tides', isbn: '9780804429573' },
      ...['9780804429573', '080442957x', 'ISBN 0 8044 2957 X', 'isbn:0-8044-2957-x'],
      'tides 978-0-8044-2957-3',
    ],
    [{ title: 'Tides', extra: { Paperback: '0-306-40615-2' } }, '9780306406157', '0306406152'],
  ]));

test('every field is searched, by words and their beginnings', () =>
  expectEachToFind([
    [{ subtitle: 'A memoir' }, 'memo'],
    [{ publisher: 'Faber' }, 'fab', 'publisher:faber'],
    [{ series: 'Harbour' }, 'harb', 'Series: harbour'],
    [{ tags: ['Sea stories'] }, 'stor sea', 'tag:"sea stories"'],
    [{ callNumber: '823.914 ROW' }, '823.914', 'call:823'],
    [{ extra: { Donor: 'Mrs Quill', Accession: '4711' } }, 'quill', '4711'],
    [{ year: -720 }, 'year:-720'],
  ]));

test('links and tables of numbers in extra fields are not searched', async () => {
  const numbers = { a: '66715', b: '4.34', c: '272', d: '9.78e+12' };
  const library = await libraryOf({ extra: { ...numbers, note: 'Gift https://example.org/pic' } });
  for (const text of ['66715', '272', 'example']) expect(await library.titles(text)).toEqual([]);
  expect(await library.titles('gift')).toHaveLength(1);
});

test('a phrase is whole words, in order, within one value', async () => {
  const library = await libraryOf('Sea Glass', 'Glass Sea', 'Sea Glasses', {
    tags: ['Sea', 'Glass'],
  });
  expect(await library.titles('“sea glass”')).toEqual(['Sea Glass']);
  expect(await library.titles('sea glass')).toHaveLength(4);
});

test('the exact title is first, then titles, authors, and the other fields', async () => {
  const library = await libraryOf(
    { title: 'Published', publisher: 'King' },
    { title: 'Tagged', tags: ['King'] },
    'Kingdom',
    { title: 'Written', authors: ['Stephen King'] },
    'The Once and Future King',
    'King Rat',
    'The King',
  );
  expect(await library.titles('king')).toEqual([
    ...['The King', 'King Rat', 'The Once and Future King'],
    ...['Written', 'Kingdom', 'Tagged', 'Published'],
  ]);
  expect(await library.titles('author:king')).toEqual(['Written']);
});

test('the exact title is first among titles of the same words', async () => {
  const library = await libraryOf('Dog Bites Man', 'Man Bites Dog', 'C++', 'C');
  expect(await library.titles('man bites dog')).toEqual(['Man Bites Dog', 'Dog Bites Man']);
  expect(await library.titles('c')).toEqual(['C', 'C++']);
});

test('a search past 500 characters or 32 words is refused at its field', async () => {
  const library = await libraryOf('a'.repeat(500), '森'.repeat(100));
  await expect(library.find('a'.repeat(501))).rejects.toMatchObject({
    name: 'Invalid',
    key: 'search.tooLong',
    field: 'q',
  });
  await expect(library.find('a '.repeat(33))).rejects.toMatchObject({ key: 'search.tooManyWords' });
  for (const text of ['a'.repeat(500), 'a '.repeat(32), '森'.repeat(100)]) {
    expect(await library.titles(text)).toHaveLength(1);
  }
});

test('a typo is mended into a search that finds something', async () => {
  const { search } = await libraryOf(
    { title: 'Harry Potter', authors: ['J.K. Rowling'] },
    ...['The Porter', 'The Great Gatsby', 'Tehran', 'Hunger Games', 'Mockingbird', 'Война'],
  );
  const mended = {
    'hary poter': 'harry potter',
    'harry porter': 'harry potter',
    'author:orwling Harry': 'author:rowling harry',
    'teh graet gatsby': 'the great gatsby',
    hungergames: 'hunger games',
    'mocking bird': 'mockingbird',
    вайна: 'война',
    'harry potter': null,
    xylophone: null,
    '': null,
  };
  for (const [text, right] of Object.entries(mended)) {
    expect(await search.didYouMean(text), text).toBe(right);
  }
});

test('suggestions are titles, and the names that fit what is typed', async () => {
  const { search } = await libraryOf(
    { title: 'Harvest', authors: ['Jim Crace'], tags: ['Hardship', 'Farms'] },
    { title: 'Tides', authors: ['Ann Harper', 'Bo Ek'], series: 'Harbour' },
  );
  expect(await search.suggest('har')).toEqual([
    { kind: 'title', text: 'Harvest', bookId: 1 },
    { kind: 'title', text: 'Tides', bookId: 2 },
    { kind: 'author', text: 'Ann Harper' },
    { kind: 'series', text: 'Harbour' },
    { kind: 'tag', text: 'Hardship' },
  ]);
  expect(await search.suggest(' ')).toEqual([]);
});

test('the novels of a series come before its box sets, and those before books about it', async () => {
  const { add, titles } = searchLibrary(await testDatabase());
  const series = 'Tom Thistle';
  await add([
    { title: 'Tom Thistle: A Guide' },
    { title: 'Tom Thistle Boxset', series, seriesNumber: '1-7' },
    { title: 'Tom Thistle and the Keeper of the Lighthouse', series, seriesNumber: '2' },
  ]);
  expect(await titles('tom thistle')).toEqual([
    'Tom Thistle and the Keeper of the Lighthouse',
    'Tom Thistle Boxset',
    'Tom Thistle: A Guide',
  ]);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { testDatabase } from '../../../../test/databases/databases.js';
import { type Given, searchLibrary } from '../../../../test/support/search-library.js';
import type { PageRequest } from '../service.js';

async function libraryOf(...books: Given[]) {
  const library = searchLibrary(await testDatabase());
  const added = await library.add(books);
  const find = (text: string, more: Partial<PageRequest> = {}) =>
    library.find(text, { isForgiving: true, isStaff: false, ...more });
  const near = (text: string, more: Partial<PageRequest> = {}) =>
    library.titles(text, more.filters, { isForgiving: true, isStaff: false, ...more });
  return { ...library, added, find, near };
}

const potter = (title: string, seriesNumber: string) => ({
  title: `Harry Potter and the ${title}`,
  series: 'Harry Potter',
  seriesNumber,
});
const SHELF: Given[] = [
  ...['The Word for World', 'A Brave Day', 'New Moon', 'Brave New World'],
  ...['The Dream Catcher', 'The Catcher in the Rye', 'Great Expectations', 'The Great Gatsby'],
  ...['The Lord of the Rings', 'Lord of the Flies', 'The Code Book', 'The Da Vinci Code'],
  ...['The Farm', 'Animal Farm', 'To Kill a Mockingbird', 'The Seven Dials', 'Metro 2033'],
  { title: 'Hobbit Holes', authors: ['Ann Lee'] },
  { title: 'The Hobbit', authors: ['J.R.R. Tolkien'] },
  { title: 'Shining', year: 2013 },
  { title: 'The Shining', year: 1977 },
  ...[potter('Stone', '1'), potter('Chamber', '2'), potter('Prisoner', '3')],
  ...['Books about Books', { title: 'Big Bones', tags: ['Dinosaurs'] }],
  ...['Frankenstein', 'Cryptography', '哈利波特', 'Война и мир'],
];

test('a text that finds nothing as it is finds the book that was meant, first', async () => {
  const { find, near, titles } = await libraryOf(...SHELF);
  for (const [text, title, meant] of [
    ['brave new word', 'Brave New World', 'brave new world'],
    ['catcher in the rie', 'The Catcher in the Rye', 'catcher in the rye'],
    ['grate gatsby', 'The Great Gatsby', 'great gatsby'],
    ['lord of the flys', 'Lord of the Flies', 'lord of the flies'],
    ['davinci code', 'The Da Vinci Code', 'da vinci code'],
    ['the animal farm', 'Animal Farm', 'animal farm'],
    ['hobbit by tolkien', 'The Hobbit', 'hobbit tolkien'],
    ['shining 1977', 'The Shining', 'shining'],
    ['harry potter 3', 'Harry Potter and the Prisoner', 'harry potter'],
    ['books about dinosaurs', 'Big Bones', 'dinosaurs'],
    ['catcher on the rye', 'The Catcher in the Rye', 'catcher in the rye'],
    ['mocking bird', 'To Kill a Mockingbird', 'mockingbird'],
    ['lordoftherings', 'The Lord of the Rings', 'lord of the rings'],
    ['metro2033', 'Metro 2033', 'metro 2033'],
    ['7 dials', 'The Seven Dials', 'seven dials'],
    ['grankenstein', 'Frankenstein', 'frankenstein'],
    ['frankenstein paperback', 'Frankenstein', 'frankenstein'],
    ['ciptography', 'Cryptography', 'cryptography'],
    ['author:tolkein', 'The Hobbit', 'author:tolkien'],
    ['哈里波特', '哈利波特', '哈利波特'],
    ['вайна и мир', 'Война и мир', 'война и мир'],
  ] as const) {
    expect(await titles(text), text).toEqual([]);
    const found = [(await near(text))[0], (await find(text)).near?.meaning?.text];
    expect.soft(found, text).toEqual([title, meant]);
  }
});

test('a year or a number in a series narrows, and one that no book has is left out', async () => {
  const { find, near } = await libraryOf(...SHELF);
  expect(await near('shining 1977')).toEqual(['The Shining']);
  expect((await find('shining 1977')).near?.meaning).toMatchObject({ year: 1977, leftOut: [] });
  for (const text of ['harry potter 2', 'hary potter #2', 'harry potter book two']) {
    expect(await near(text), text).toEqual(['Harry Potter and the Chamber']);
    expect((await find(text)).near?.meaning?.seriesNumber).toBe(2);
  }
  expect(await near('shining 1999')).toHaveLength(2);
  expect((await find('shining 1999')).near?.meaning).toMatchObject({
    year: null,
    leftOut: ['1999'],
  });
});

test('what is near to no book finds none', async () => {
  const { find } = await libraryOf(...SHELF);
  const far = [
    'xylophone',
    'how to mend a brave bicycle',
    'the xylophone',
    '9780306406157',
    '-',
    '"',
  ];
  for (const text of [...far, 'author:hobbit', '"brave new word"', 'shinning year:1999']) {
    expect(await find(text), text).toEqual({ ids: [], total: 0, totalIsExact: true });
  }
});

test('Arabic is found without its article or with other letters, and an umlaut written out', async () => {
  const books = ['الأمير الصغير', 'مدرسة البحر', 'کتاب یک', 'Müller und Söhne'];
  const { near } = await libraryOf(...books);
  for (const [i, text] of ['أمير', 'مدرسه', 'كتاب يك', 'mueller'].entries()) {
    expect(await near(text), text).toEqual([books[i]]);
  }
});

test('exact matches come first, and with five of them nothing is added', async () => {
  const { add, find, near } = await libraryOf('Otter', 'A Year among Otters', 'Utters');
  expect(await near('otters')).toEqual(['A Year among Otters', 'Otter']);
  expect(await find('otters')).toMatchObject({ total: 2, near: { exact: 1 } });
  await add(['Otters 1', 'Otters 2', 'Otters 3', 'Otters 4']);
  expect(await near('otters')).not.toContain('Otter');
});

test('near matches fill one page at most, and can be sorted', async () => {
  const years = Array.from({ length: 40 }, (_, i) => ({ title: `Otter ${i}`, year: 2040 - i }));
  const { find, near } = await libraryOf(...years);
  expect(await find('ottir', { limit: 26 })).toMatchObject({ total: 25, totalIsExact: true });
  expect((await near('ottir', { sort: 'year' })).slice(0, 2)).toEqual(['Otter 24', 'Otter 23']);
});

test('near matches keep to the filters and to what is in quotes, however many others are nearer', async () => {
  const others = Array.from({ length: 60 }, () => 'Lighthouse');
  const { near } = await libraryOf(...others, {
    title: 'The Last Lighthouse Keeper',
    tags: ['Sea'],
  });
  const keeper = ['The Last Lighthouse Keeper'];
  expect(await near('lighthuose', { filters: { tag: 'Sea' } })).toEqual(keeper);
  expect(await near('lighthuose "last"')).toEqual(keeper);
  expect(await near('lighthuose', { filters: { tag: 'Land' } })).toEqual([]);
  expect(await near('lighthuose', { filters: { available: true } })).toEqual([]);
});

test('books of several segments are ranked together', async () => {
  const { find } = await libraryOf(
    { id: 5, title: 'Beyond the Old Lighthouse' },
    { id: 40_000, title: 'Lighthouse' },
    { id: 70_000, title: 'Keepers', description: 'Life in a lighthouse.' },
  );
  expect((await find('lighthouses')).ids).toEqual([40_000, 5, 70_000]);
  for (const text of ['kighthouse', 'ilghthouse'])
    expect((await find(text)).ids).toEqual([40_000, 5]);
});

test('a reader’s search is the same whatever the staff’s fields hold', async () => {
  const books = ['Tides', 'Shores', 'Quilts'];
  const plain = await libraryOf(...books);
  const noted = await libraryOf(
    ...books.map((title) => ({ title, extra: { Donor: 'Mrs Quill' } })),
  );
  for (const text of ['quill', 'quills', 'qiull', 'tides quill', 'tids mrs quill', 'mrsquill']) {
    expect(await noted.find(text), text).toEqual(await plain.find(text));
  }
  expect((await noted.find('tids quill', { isStaff: true })).near?.meaning?.text).toBe(
    'tides quill',
  );
});

test('whatever is typed, the exact matches come first and no book comes twice', async () => {
  const { find } = await libraryOf(...SHELF);
  const words =
    'the hary potter 3 1977 shining lord flys 哈 author: year: " \\ { , % NULL 𝒜𝒷𝒸 𐌰𐌱𐌲𐌳 ال'.split(
      ' ',
    );
  const piece = fc.oneof(fc.constantFrom(...words), fc.string({ unit: 'grapheme', maxLength: 4 }));
  const property = fc.asyncProperty(
    fc.array(piece, { minLength: 1, maxLength: 4 }),
    async (pieces) => {
      const text = pieces.join(' ');
      const exact = (await find(text, { isForgiving: false })).ids;
      const { ids, near } = await find(text);
      expect(ids.slice(0, near?.exact)).toEqual(exact);
      expect(new Set(ids).size).toBe(ids.length);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

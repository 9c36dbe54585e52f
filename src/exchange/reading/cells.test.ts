import { expect, test } from 'vitest';
import { readBooks, readSample } from '../../../test/samples/book-files.js';

test.each([
  [
    '04-html-entities',
    [
      { title: 'El niño y el mar', authors: ['Ana Muñoz Pérez'], publisher: 'Sol & Luna' },
      { title: 'Salt & Stone', authors: ["Bo O'Neill"] },
    ],
  ],
  ['22-arabic-digits', [{ isbn: '9780306406157', year: 2005, copies: [{ barcode: '123' }] }]],
  ['23-isbn-with-price', [{ isbn: '9780306406157' }]],
])('%s', async (name, books) => expect(await readSample(name)).toMatchObject(books));

test('an ampersand that begins no entity stays, as does all of our own export', async () => {
  const titleIn = async (text) => (await readBooks(text)).books[0].title;
  expect(await titleIn('Title\nR&D; cut&copy')).toBe('R&D; cut&copy');
  expect(await titleIn('title,dustjacket_id\nOn &amp;,1')).toBe('On &amp;');
});

test('a ditto mark repeats the cell above, in any column', async () => {
  const { records } = await readBooks(
    'Title,Author,Year,Shelf\nTides,Bo Ek,1999,Hall\nDitto,"""",〃,ditto\n-do-,-do-,2001,同上',
  );
  expect(
    records.map(({ details: { title, authors, year }, copies }) => [
      title,
      ...authors,
      year,
      copies[0].place,
    ]),
  ).toEqual([
    ['Tides', 'Bo Ek', 1999, 'Hall'],
    ['Ditto', 'Bo Ek', 1999, 'Hall'],
    ['Ditto', 'Bo Ek', 2001, 'Hall'],
  ]);
});

test('a ditto mark reaches across the reads of a long file', async () => {
  const { books } = await readBooks(`Title,Author\nTides,Bo Ek\n${'Hills,-do-\n'.repeat(20_000)}`);
  expect(books.at(-1).authors).toEqual(['Bo Ek']);
});

test.each([
  ['0', []],
  ['k.A.', []],
  ['#REF!', []],
  ['[]', []],
  [`"['Ann Lee', 'Cy Dorn']"`, ['Ann Lee', 'Cy Dorn']],
])('the authors %s are %j', async (cell, authors) => {
  expect((await readBooks(`Title,Author\nTides,${cell}`)).books[0].authors).toEqual(authors);
});

test('a language may be named in another', async () => {
  const { books } = await readBooks('Title,Language\nA,Castellà\nB,angielski\nC,영어');
  expect(books.map(({ language }) => language)).toEqual(['es', 'en', 'en']);
});

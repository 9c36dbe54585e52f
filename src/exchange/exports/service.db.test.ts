import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { testFolder } from '../../../test/support/folders.js';
import { importingLibrary } from '../../../test/support/importing.js';
import { OPERATOR } from '../../base/access.js';
import { bookFields } from '../../catalogue/fields/book-fields.js';

const BOOKS = [
  {
    title: '=SUM(1;2) (Harbour, #2)',
    subtitle: "'@home",
    authors: ['Lee, Ann', 'Bo & Cy; Ltd\\', 'Tom Reed, Jr.', 'Di Ho', '曹雪芹'],
    credits: [
      { name: 'Bo & Cy; Ltd\\', filedAs: 'Bo; Cy\\' },
      { name: 'Di Ho', role: 'translator', filedAs: 'Di Ho' },
    ],
    publisher: '-',
    year: -720,
    edition: '2nd, revised.',
    isbn: '9780306406157',
    kind: 'audiobook',
    code: '036000291452',
    language: 'de',
    pages: 88,
    series: 'N/A',
    seriesNumber: '02.0',
    tags: ['a, b', '+c'],
    description: 'One "line",\n<two> & 😀',
    callNumber: '007',
    filingTitle: 'Sum, the.',
    extra: { Title: 'x', 'Private notes': '="1"', due: '0' },
    copies: [
      { barcode: '00042', place: 'Hall', state: 'lost' },
      { barcode: '4;2', place: '=Attic' },
    ],
  },
  { title: 'Total', copies: [] },
  { title: 'Twin.', copies: [{ barcode: '9780804429573' }] },
  { title: 'Twin.', year: 800 },
  { title: 'Twin.', year: 800 },
];

async function exported(format, books = BOOKS, search = undefined) {
  const library = await importingLibrary();
  await library.books.addMany(OPERATOR, books);
  const file = await buffer(await library.exchange.exports.write(OPERATOR, format, search));
  return { ...library, file };
}

/** Into the same library, once it has been emptied. */
async function roundTrip(format) {
  const { file, contents, catalogue, books, bringIn } = await exported(format);
  const before = await contents();
  expect(await bringIn(file, { isDryRun: true })).toMatchObject({ added: 0 });
  await books.removeMany(
    OPERATOR,
    (await catalogue()).map(({ id }) => id),
  );
  expect((await bringIn(file)).problems).toEqual([]);
  return { before, after: await contents() };
}

test('the first sample has every field, so that a round trip can lose none unseen', () => {
  // The library's own fields make their round trip in `imports/own-fields.db.test.ts`.
  expect(Object.keys(bookFields.empty).filter((field) => !(field in BOOKS[0]))).toEqual([
    'ownValues',
  ]);
});

test.each(['csv', 'xlsx', 'json', 'marc', 'marcxml'])(
  '%s comes back as the same books and copies',
  async (format) => {
    const { before, after } = await roundTrip(format);
    expect(after).toEqual(before);
  },
);

test('an export that was edited in a spreadsheet updates its books', async () => {
  const { file, bringIn, catalogue } = await exported('csv', [{ title: 'Tides', year: 1999 }]);
  expect(await bringIn(file)).toMatchObject({ skipped: 1 });
  await bringIn(String(file).replace('1999', '2001'));
  expect(await catalogue()).toMatchObject([{ year: 2001, copies: [{}] }]);
});

test('a search exports only what it finds', async () => {
  const { file } = await exported('json', BOOKS, { q: 'twin', year: 800 });
  expect(JSON.parse(String(file))).toMatchObject([{ title: 'Twin.' }, { title: 'Twin.' }]);
});

test.for(['marc', 'marcxml'])(
  'yaz reads %s without complaint, whatever a book’s size',
  async (format, { skip }) => {
    if (spawnSync('yaz-marcdump', ['-V']).error)
      skip('yaz-marcdump is not installed (Debian: yaz)');
    const long = '😀'.repeat(20_000);
    const huge = { title: 'Huge', description: long, extra: { more: long } };
    const path = join(testFolder(), 'books');
    writeFileSync(path, (await exported(format, [...BOOKS, huge])).file);

    const { status, stdout, stderr } = spawnSync('yaz-marcdump', ['-i', format, path], {
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout.match(/^245 /gm)).toHaveLength(6);
    expect(stdout.split('\n').filter((line) => line && !/^\d{3}/.test(line))).toEqual([]);
    expect(stdout.includes('Record shortened')).toBe(format === 'marc');
  },
);

test('the columns of 0.1.0 keep their places, and a new field comes after them', async () => {
  const { file } = await exported('csv', [{ title: 'Tides', extra: { Donor: 'Ann' } }]);
  expect(String(file).trim().split('\r\n')[0]).toBe(
    'title,subtitle,authors,publisher,year,isbn,language,pages,series,series_number,tags,' +
      'description,call_number,copies,barcode,place,state,dustjacket_id,' +
      'dustjacket_version,copy_call_number,edition,filing_title,kind,code,' +
      'author_roles,authors_filed_as,extra:Donor',
  );
});

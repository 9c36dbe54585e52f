import { expect, test } from 'vitest';
import { readBooks, readSample } from '../../../test/samples/book-files.js';

async function exported(program: string, text: string) {
  const { sheet, records, problems, notes } = await readBooks(text);
  expect([sheet.program, problems, notes]).toEqual([program, [], []]);
  return records.map(({ details, copies }) => ({ ...details, copies }));
}

test.each([{}, { mapping: { 1: 'title', 7: 'pages', 16: 'authors', 17: 'tags', 18: 'barcode' } }])(
  'SLiMS’s books, with %j',
  async (options) => {
    const copies = (...barcodes) => barcodes.map((barcode) => ({ barcode }));
    expect(await readSample('05-slims-biblio', options)).toMatchObject([
      {
        authors: ['Sri Wati', 'Budi Santoso'],
        tags: ['Novel', 'Laut'],
        pages: 214,
        copies: copies('1001', '1002', '1003'),
      },
      { authors: ['Budi Santoso'], language: 'id', copies: copies('1004') },
    ]);
  },
);

test('SLiMS’s items, with and without their header', async () => {
  expect((await readSample('06-slims-items')).flatMap(({ copies }) => copies)).toMatchObject([
    { barcode: 'P001', state: 'available', place: 'Ruang Baca' },
    { barcode: 'P002', state: 'lost', place: 'Ruang Baca' },
    { barcode: 'P003', state: 'reference', place: 'Ruang Guru' },
  ]);
  const row =
    'P1,813,Fiction,,,,,Aula,,Missing,,1,,0,,,2020-01-01 08:00:00,2020-01-01 08:00:00,Laut';
  expect(await exported('SLiMS', row)).toMatchObject([
    { title: 'Laut', copies: [{ barcode: 'P1', place: 'Aula', state: 'lost' }] },
  ]);
});

test('Koha’s item search', async () => {
  const books = await exported(
    'Koha',
    `Title,Publication date,Publisher,Collection,Barcode,Call number,Home library,Current library,Shelving location,Item type,Inventory number,Not for loan status,Lost status,Withdrawn status,Checkouts
"Tides / Ek, Bo.",2001,Gull,,31,F EK,Main,Main,Attic,Books,7,,Long Overdue (Lost),,4
Poems ,1999,Heron,,32,821,Main,Main,,Books,8,Staff Collection,,,0`,
  );
  expect(books).toMatchObject([
    {
      title: 'Tides',
      authors: ['Bo Ek'],
      copies: [{ barcode: '31', place: 'Attic', state: 'lost' }],
    },
    { title: 'Poems', callNumber: '821', copies: [{ place: 'Main', state: 'reference' }] },
  ]);
});

test('a report of Koha’s items', async () => {
  const books = await exported(
    'Koha',
    'title,author,barcode,itemcallnumber,itemlost,withdrawn,notforloan\nTides /,"Ek, Bo",31,F EK,0,1,0',
  );
  expect(books).toMatchObject([
    { title: 'Tides', callNumber: 'F EK', copies: [{ state: 'withdrawn' }] },
  ]);
});

test.each([
  [
    'duedate,title,firstname,surname,phone,barcode,issuedate',
    'due,ignore,ignore,borrower,ignore,barcode,lent',
  ],
  ['cardnumber,barcode,issuedate,date_due', 'borrower,barcode,lent,due'],
])('Koha’s loans as %s', async (header, targets) => {
  const { sheet } = await readBooks(`${header}\n2026-03-01,Tides,Ann,Lee`);
  expect(sheet.columns.map(({ target }) => target).join()).toBe(targets);
});

test('Koha’s borrower has both names', async () => {
  const { records } = await readBooks(
    'duedate,title,firstname,surname,barcode,issuedate\n2026-03-22,Tides,Ann,Lee,31,2026-03-01',
    { mapping: { title: 'title' } },
  );
  expect(records[0].copies[0].loan).toEqual({
    borrower: 'Ann Lee',
    lentDay: '2026-03-01',
    dueDay: '2026-03-22',
  });
});

test('Zotero', async () => {
  expect(await readSample('07-zotero-place')).toMatchObject([
    { tags: ['sea', 'moon'], pages: 240, extra: { Place: 'London' }, copies: [{ place: null }] },
    { authors: ['Ann Lee'], extra: { Place: 'New York' }, copies: [{ place: null }] },
  ]);
});

test('BookWyrm', async () => {
  expect(await readSample('11a-bookwyrm')).toMatchObject([
    { authors: ['Bo Ek'], copies: [{ place: null }] },
  ]);
});

test('Book Catalogue', async () => {
  const books = await exported(
    'Book Catalogue',
    `_id,author_details,title,bookshelf_id,bookshelf,series_details,location,loaned_to,description,
1,"Ek, Bo|Lee, Ann",Tides,"1,2,","Default,Sea,",Harbour (4)|Coast (1),Hall,Cy,One\\nTwo,`,
  );
  expect(books).toMatchObject([
    {
      authors: ['Bo Ek', 'Ann Lee'],
      tags: ['Sea'],
      series: 'Harbour',
      seriesNumber: '4',
      description: 'One\nTwo',
      extra: { 'Other series': 'Coast (1)' },
      copies: [{ place: 'Hall', loan: { borrower: 'Cy' } }],
    },
  ]);
});

test('Openreads leaves out what was deleted, and says so', async () => {
  expect(await readSample('17-openreads-deleted')).toMatchObject([{ title: 'Poems' }]);
  const { books, problems } = await readBooks(
    'title,olid,deleted,my_review,tags\nA,,true\nB,,false,,sea|||||moon',
  );
  expect([books[0].tags, problems]).toEqual([['sea', 'moon'], ['2 exchange.refused.deleted']]);
});

test('BookBuddy', async () => {
  const books = await exported(
    'BookBuddy',
    'Author,"Author (Last, First)",Title,Status,Length,Physical Location,Google VolumeID,Quantity\nBo Ek,"Ek, Bo",Tides,Reference,240,Hall,x,2',
  );
  expect(books).toMatchObject([
    { authors: ['Bo Ek'], pages: 240, copies: [{ place: 'Hall', state: 'available' }, {}] },
  ]);
});

test('Librarika’s titles and copies', async () => {
  const titles =
    'Title,Type,Authors,ISBN13,Category,Call No,Place\nTides,Book,Bo Ek,,Sea,F EK,Leeds';
  expect(await exported('Librarika', titles)).toMatchObject([
    { tags: ['Sea'], callNumber: 'F EK', extra: { Place: 'Leeds' }, copies: [{ place: null }] },
  ]);
  const copies = 'Id,Accession No,Copy No,Title,Branch,Location\n90,17,1,Tides,Main,Hall';
  expect(await exported('Librarika', copies)).toMatchObject([
    { copies: [{ barcode: '17', place: 'Hall' }] },
  ]);
});

test('OpenLibry', async () => {
  const books = await exported(
    'OpenLibry',
    `Mediennummer,Ausleihstatus,Ausgeliehen am,Rückgabe am,Anzahl Verlängerungen,Titel,Ausgeliehen von
2001,rented,2026-03-01,2026-03-22,0,Ebbe,1080
2002,presentation,2026-03-01,,0,Flut,`,
  );
  expect(books.flatMap(({ copies }) => copies)).toMatchObject([
    { barcode: '2001', loan: { borrower: '1080', lentDay: '2026-03-01', dueDay: '2026-03-22' } },
    { barcode: '2002', state: 'reference', loan: null },
  ]);
});

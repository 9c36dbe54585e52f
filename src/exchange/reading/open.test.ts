import { describe, expect, test } from 'vitest';
import { readBooks } from '../../../test/samples/book-files.js';

describe('any spreadsheet', () => {
  test.each([
    'name,writer',
    'TITLE,author',
    'bookname,Author(s)',
    'Book Title *,Autor',
    '书名,作者',
  ])('the header %s is understood', async (header) => {
    const { books } = await readBooks(`${header}\nŽltý kľúč,"Lee, Ann"`);
    expect(books).toMatchObject([{ title: 'Žltý kľúč', authors: ['Ann Lee'] }]);
  });

  test('an empty ISBN is no problem, and a ruined one is reported and left out', async () => {
    const { books, problems } = await readBooks(
      'Title,Author,ISBN,ISBN13\nParish Recipes,Ann Lee,="",=""\nA,,,9.78031E+12\nB,,306406152,9.78031E+12\nC,,B00SHOP123,',
    );
    expect(books.map(({ isbn }) => isbn)).toEqual([null, null, '9780306406157', null]);
    expect(books[3].extra).toEqual({ Identifier: 'B00SHOP123' });
    expect(problems).toEqual(['3 exchange.warning.isbn.rounded', '5 exchange.warning.isbn.shape']);
  });

  test('only the title can refuse a row', async () => {
    const { books, problems } = await readBooks(
      `Title,Year,Publisher\n,1999\n${'x'.repeat(1001)}\nTides,soon,${'p'.repeat(301)}\nTotal,1999`,
    );
    expect(books).toMatchObject([{ title: 'Tides', year: null, publisher: 'p'.repeat(300) }]);
    expect(problems).toEqual([
      '2 exchange.refused.noTitle',
      '3 exchange.refused.longTitle',
      '4 exchange.warning.shortened',
      '4 exchange.warning.year',
      '5 exchange.refused.total',
    ]);
  });

  test('a state where the borrower belongs is no person, unless people are called so', async () => {
    const { records, problems } = await readBooks(
      'Title;Who has it\nA;Joan Baker\nB;returned\nC;Missing!\nD;verloren\nE;Ada\nF;out',
    );
    expect(records.map(({ copies: [copy] }) => copy.loan?.borrower ?? copy.state)).toEqual([
      'Joan Baker',
      'available',
      'lost',
      'lost',
      'Ada',
      'available',
    ]);
    expect(problems).toEqual([
      ...[3, 4, 5, 7].map((line) => `${line} exchange.warning.stateAsBorrower`),
      '7 exchange.warning.noBorrower',
    ]);
  });

  test('columns that fit no field are kept, but for private ones', async () => {
    const text = 'Title,Colour,,__proto__,Private Notes\nTides,red,odd,x,from Gran';
    const { books, notes } = await readBooks(text);
    expect(Object.entries(books[0].extra).flat().join()).toBe(
      'Colour,red,Column 3,odd,__proto__,x',
    );
    expect(notes).toEqual([{ key: 'exchange.note.private', values: { columns: 'Private Notes' } }]);
    expect((await readBooks(text, { keepExtra: false })).books[0].extra).toEqual({});
  });

  test('a mapping overrules the guess, by name or number', async () => {
    const { books } = await readBooks('What,Title,Code\nTides,Dr,0306406152', {
      mapping: { what: 'title', 2: 'ignore' },
    });
    expect(books).toMatchObject([{ title: 'Tides', isbn: '9780306406157', extra: {} }]);
    await expect(readBooks('a,b\nc,d', { mapping: { z: 'title' } })).rejects.toMatchObject({
      key: 'exchange.unknownColumn',
    });
  });

  test('an author may be in two columns', async () => {
    const { books } = await readBooks('Title,Last name,First name\nTides,Lee,Ann');
    expect(books[0].authors).toEqual(['Ann Lee']);
  });

  test('copies come from a count, from barcodes or from the title', async () => {
    const { records } = await readBooks(
      'Title,Qty,Barcode,Shelf,State\nA,3,00042,Hall\nB,,7; 8,,lost\nC (2 copies)\nD,0\nE,9999',
    );
    expect(records.map(({ copies }) => copies.length)).toEqual([3, 2, 2, 0, 1]);
    expect(records[0].copies[0]).toMatchObject({ barcode: '00042', place: 'Hall' });
    expect(records[1].copies[0]).toMatchObject({ barcode: '7', state: 'lost' });
    expect(records[2].details.title).toBe('C');
  });

  test('a barcode column that holds ISBNs is the ISBN', async () => {
    const { records } = await readBooks('Title,Barcode\nTides,9780306406157');
    expect(records).toMatchObject([
      { details: { isbn: '9780306406157' }, copies: [{ barcode: null }] },
    ]);
  });

  test('a due date is read in the order that its column proves, or reported', async () => {
    const text = 'Title,Lent to,Due\nTides,Ann,03/04/2026\n';
    const settled = await readBooks(`${text}Poems,Bo,25/03/2026`);
    expect(settled.records[0].copies[0].loan).toMatchObject({
      borrower: 'Ann',
      dueDay: '2026-04-03',
    });
    const doubtful = await readBooks(text);
    expect(doubtful.records[0].copies[0].loan).toMatchObject({ borrower: 'Ann', dueDay: null });
    expect(doubtful.problems).toEqual(['2 exchange.warning.due.ambiguous']);
  });
});

describe('the exports of other programs', () => {
  test('Goodreads', async () => {
    const { format, records } = await readBooks(
      `Book Id,Title,Author,Author l-f,Additional Authors,ISBN,Year Published,Original Publication Year,Bookshelves,Owned Copies
7,"Sea Glass (Harbour, #2)",Ann Lee,"Lee, Ann","Homer, Bo Ek","=""0306406152""",,-50,"sea, to-read",0`,
    );
    expect(format).toBe('goodreads');
    expect(records[0]).toMatchObject({ sourceId: { scope: 'goodreads', id: '7' }, copies: [{}] });
    expect(records[0].details).toMatchObject({
      title: 'Sea Glass',
      series: 'Harbour',
      seriesNumber: '2',
      authors: ['Ann Lee', 'Homer', 'Bo Ek'],
      isbn: '9780306406157',
      year: -50,
      tags: ['sea', 'to-read'],
    });
  });

  const publication = 'Harbour Press (1999), Edition: 2, 88 pages';
  test.each([
    `Book Id\tTitle\tPrimary Author\tSecondary Author\tPublication\tSummary\tISBN
7\t"Tides" again\tLee, Ann\tEk, Bo|Fo, Cy\t${publication}\tTides by Ann Lee\t[0306406152]`,
    JSON.stringify({
      7: {
        books_id: '7',
        title: '"Tides" again',
        primaryauthor: 'Lee, Ann',
        secondaryauthor: 'Ek, Bo|Fo, Cy',
        isbn: { 0: '0306406152', 2: '9780306406157' },
        lcc: [],
        publication,
      },
    }),
  ])('LibraryThing, form %#', async (text) => {
    const { format, records } = await readBooks(text);
    expect([format, records[0].sourceId.id]).toEqual(['librarything', '7']);
    expect(records[0].details).toMatchObject({
      title: '"Tides" again',
      authors: ['Ann Lee', 'Bo Ek', 'Cy Fo'],
      publisher: 'Harbour Press',
      year: 1999,
      pages: 88,
      isbn: '9780306406157',
      description: null,
    });
  });

  test('StoryGraph', async () => {
    const { format, books } = await readBooks(
      'Title,Authors,ISBN/UID,Read Status\nTides,"Homer, Bo Ek",9780306406157,read',
    );
    expect(format).toBe('storygraph');
    expect(books).toMatchObject([{ authors: ['Homer', 'Bo Ek'], isbn: '9780306406157' }]);
  });

  test('Calibre', async () => {
    const { format, books } = await readBooks(
      `author_sort,authors,comments,identifiers,pubdate,series,series_index,title,languages
x,Unknown,,,0101-01-01T00:00:00+00:00,,1.0,Tides,
x,Homer & Bo Ek,<p>Salt &amp; <b>sea</b></p>,isbn:0306406152,1999-05-01T00:00:00+00:00,Harbour,2.0,Poems,deu`,
    );
    expect(format).toBe('calibre');
    expect(books).toMatchObject([
      { authors: [], year: null, seriesNumber: null },
      {
        authors: ['Homer', 'Bo Ek'],
        description: 'Salt & sea',
        isbn: '9780306406157',
        seriesNumber: '2',
        language: 'de',
      },
    ]);
  });

  test('Libib', async () => {
    const { format, records } = await readBooks(
      'item_type,title,creators,ean_isbn13,upc_isbn10,publish_date,length,copies\nbook,Tides,Ann Lee,,306406152,1999-05-01,88,2',
    );
    expect(format).toBe('libib');
    expect(records).toMatchObject([
      { details: { isbn: '9780306406157', year: 1999, pages: 88 }, copies: [{}, {}] },
    ]);
  });
});

describe('JSON', () => {
  const book = '{"Title": "a \\"}, \\\\", "authors": ["Ann Lee"]}';

  test.each([
    `[${book},\n${book}]`,
    `${book}\n${book}\n`,
    `{"total": 2, "items": [${book},\n${book}]}`,
  ])('%j holds two books', async (text) => {
    const { records } = await readBooks(text);
    expect(records.map(({ line, details }) => [line, details.title])).toEqual([
      [1, 'a "}, \\'],
      [2, 'a "}, \\'],
    ]);
  });

  test('a book may lie across two reads', async () => {
    const { books } = await readBooks(`[${Array(10_000).fill('{"title":"\\"}"}').join(', ')}]`);
    expect([books.length, new Set(books.map(({ title }) => title)).size]).toEqual([10_000, 1]);
  });

  test('an item that is no book is refused alone', async () => {
    const { books, problems } = await readBooks(`[${book},\n7,\n{"title": oops},\n${book}]`);
    expect(books).toHaveLength(2);
    expect(problems).toEqual(['2 exchange.refused.json', '3 exchange.refused.json']);
  });
});

test.each([
  ['exchange.jsonCutOff', '[{"title": "Tides"}, {"tit'],
  ['sheets.recordTooLong', `[{"title": "${'x'.repeat(2_000_000)}`],
  [
    'sheets.xmlEntities',
    '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "cc"><!ENTITY d "&b;&b;">]><a>&d;</a>',
  ],
  ['sheets.brokenXml', '<collection><record><leader>'],
  ['exchange.notMarcXml', '<books><book>Tides</book></books>'],
  ['sheets.document', '<!DOCTYPE html><html><table></table></html>'],
])('a file is refused with %s', async (key, text) => {
  await expect(readBooks(text)).rejects.toMatchObject({ key });
});

import { describe, expect, test } from 'vitest';
import { readBooks, readSample } from '../../../test/samples/book-files.js';
import { matchName, nameKey } from './header-names.js';
import { FIRST_HEADINGS } from './words/first-headings.js';
import { LANGUAGES } from './words/languages.js';

async function understood(text: string, options = {}) {
  const { sheet, notes } = await readBooks(text, options);
  return {
    targets: sheet.columns.map(({ target }) => target).join(),
    notes: notes.map(({ key }) => key.replace('exchange.', '')),
  };
}

describe('headings', () => {
  test('at least 30 languages name the title, the author, the publisher and the year', () => {
    const fields = ['title', 'authors', 'publisher', 'year'];
    const whole = Object.values(LANGUAGES).filter((words) => fields.every((field) => words[field]));
    expect(whole.length).toBeGreaterThanOrEqual(30);
  });

  test('no word has two meanings', () => {
    const isState = (meaning) =>
      /^(available|on_loan|held|lost|withdrawn|reference)$/.test(meaning);
    const meanings = new Map<string, Set<string>>();
    for (const words of [FIRST_HEADINGS, ...Object.values(LANGUAGES)]) {
      for (const [meaning, list] of Object.entries(words)) {
        for (const word of list.split(',')) {
          const key = `${isState(meaning)} ${nameKey(word)}`;
          meanings.set(
            key,
            new Set([...(meanings.get(key) ?? []), meaning === 'name' ? 'title' : meaning]),
          );
        }
      }
    }
    expect(
      [...meanings].filter(([, all]) => all.size > 1).map(([key, all]) => [key, ...all].join(' ')),
    ).toEqual([]);
  });

  test.each([
    ['Name of the Author', 'authors'],
    ['BookPublisher', 'publisher'],
    ['Titel des Buches', 'title'],
    ['Original Title', undefined],
    ['Publisher City', undefined],
    ['Bo Ek', undefined],
  ])('%s is %s', (name, field) => expect(matchName(name)?.field).toBe(field));

  test.each([
    ['09a-nom-prenom', [{ authors: ['Anne Roy'] }, { authors: ['Luc Petit'] }]],
    ['09d-autor-vorname', [{ title: 'Ebbe', authors: ['Bo Ek'] }]],
    [
      '11c-published-at',
      [{ year: 2007, copies: [{ loan: { borrower: 'Luis Soto', dueDay: '2026-04-13' } }] }],
    ],
    ['11f-portuguese', [{ callNumber: '813.5', tags: ['Mar'], copies: [{ barcode: '0000076' }] }]],
    ['11h-stock', [{ callNumber: '813', copies: [{ barcode: 'R1' }, {}] }]],
    [
      '12-status-lost',
      ['lost', 'withdrawn', 'available'].map((state) => ({ copies: [{ state }] })),
    ],
    ['20a-korean-title-heading', [{ title: '바다의 노래', authors: ['김하나'] }]],
    ['20c-spanish-nombre', [{ title: 'Mareas', authors: ['Ana Ruiz'], copies: [{}, {}] }]],
    [
      '20e-indonesian',
      [{ title: 'Lagu Laut', authors: ['Sri Wati'], publisher: 'Pustaka Camar', year: 2012 }],
    ],
  ])('%s', async (name, books) => expect(await readSample(name)).toMatchObject(books));

  test.each([
    ['Title,Status\nTides,read\nHills,unread', 'title,extra', []],
    ['Tytuł,Stan\nTides,zagubiona\nHills,dostępna', 'title,state', []],
    ['Title,Place\nTides,London\nHills,New York', 'title,extra', ['doubt.contradicted']],
    ['Title,Author\nA,12\nB,7\nC,12\nD,3', 'title,extra', ['doubt.contradicted']],
    ['Název,Maturitní\nTides,ne\nHills,ne', 'title,extra', []],
    [`Title,Subject area\n${'Tides,Biology\n'.repeat(5)}`, 'title,tags', []],
    ['Titolo,Classificazione\nTides,Romanzo', 'title,tags', []],
    ['Title,Location\nTides,London', 'title,place', []],
    ['title,place,dustjacket_id\nTides,London,1', 'title,place,sourceId', []],
    ['Title,Issue date\nA,2020-01-05', 'title,extra', []],
    ['Title,Shelf,Room\nTides,3,Hall', 'title,place,extra', ['doubt.second']],
    ['Title,Author,First name\nTides,Bo Ek,Mary', 'title,authors,ignore', ['note.private']],
    [
      'Title,Author\nAnn Lee,The Tides\nTom Ek,A Hill\nMary Fox,Sea of Glass',
      'title,authors',
      ['doubt.titleIsNames'],
    ],
  ])('the values have a say in %j', async (text, targets, notes) => {
    expect(await understood(text)).toEqual({ targets, notes });
  });
});

describe('the first row', () => {
  const mapping = { 1: 'title', 2: 'authors' };

  test.each([{ hasHeader: false, mapping }, {}])(
    'is a book though it holds little: %j',
    async (options) => {
      const books = await readSample('01-sparse-first-row', options);
      expect(books.map(({ title }) => title)).toEqual(['Tides', 'Hills', 'Poems', 'Rivers']);
    },
  );

  test.each([{ mapping }, {}])('is a book if it is like the others: %j', async (options) => {
    expect(await readSample('02-no-header', options)).toMatchObject([
      { title: 'Tides', authors: ['Bo Ek'] },
      { title: 'Hills' },
      { title: 'Poems' },
    ]);
  });

  test('is a book though a cell of it could be a heading', async () => {
    const { books } = await readBooks('The Tides,Ann Lee,Book,1999\nA Hill,Tom Ek,DVD,2001');
    expect(books.map(({ title }) => title)).toEqual(['The Tides', 'A Hill']);
  });

  test('is named in a warning where it could be either', async () => {
    expect((await understood('Tides\nThe Hills\nPoems')).notes).toContain('doubt.noHeader');
    expect((await understood('Xa,Xb\nThe Tides,Red\nA Hill,Blue')).notes).toContain('doubt.header');
  });

  test('is named in a warning if it is passed over as a title', async () => {
    const { books, problems } = await readBooks(
      'Our books\n\nThe Tides,Ann Lee,1999\nA Hill,Tom Ek,2001',
    );
    expect([books.length, problems]).toEqual([2, ['3 sheets.row.passedOver']]);
  });
});

describe('a guess from the values', () => {
  test.each([
    [
      'names in few rows',
      'The Tides,1999,\nA Hill,2001,Mary Fox\nSea of Glass,1987,',
      'title,year,extra',
      [],
    ],
    [
      'e-mail addresses',
      'The Tides,1999,a@b.org\nA Hill,2001,c@d.org',
      'title,year,ignore',
      ['note.private'],
    ],
    [
      'names under an odd heading',
      'Title,Year,Xc\nTides,1999,Mary Fox',
      'title,year,authors',
      ['doubt.names'],
    ],
    [
      'names beside recent days',
      'The Tides,Mary Fox,2026-03-01\nA Hill,Tom Ek,2026-03-09',
      'title,authors,extra',
      ['doubt.names'],
    ],
    ['the readers of a list', 'Title,Year,Reader\nTides,1999,Mary Fox', 'title,year,extra', []],
  ])('does not publish %s in silence', async (_, text, targets, notes) => {
    expect(await understood(text)).toEqual({ targets, notes });
  });

  test('finds states and tags, and takes no row number for a count', async () => {
    const { targets } = await understood(
      '1,The Tides,lost,Poetry\n2,A Hill,available,Fiction\n3,Of Us,lost,Poetry',
    );
    expect(targets).toBe('extra,title,state,tags');
  });

  test.each([
    'Barcode,Borrower,Due,Xd\nB1,Mary Fox,2026-03-01,ask her about it',
    'B1001,Mary Fox,2026-03-01\nB1002,Tom Ek,2026-03-09',
  ])('finds no titles in the loans %j', async (text) => {
    expect((await understood(text)).targets).not.toContain('title');
  });
});

test('two chosen columns for one field are reported', async () => {
  const { notes } = await understood('Title,Xb,Xc\nTides,1999,2001', {
    mapping: { 2: 'year', 3: 'year' },
  });
  expect(notes).toEqual(['doubt.both']);
});

test('a column that 0.1.0 kept as an extra field leaves the fingerprint as it was', async () => {
  const text = 'Title,Assunto,Tahun\nSalt &amp; Stone,Mar,2010';
  const [record] = (await readBooks(text)).records;
  expect(record.details).toMatchObject({ title: 'Salt & Stone', tags: ['Mar'], year: 2010 });
  const empty = [null, [], null, null, null, null, null, null, null, [], null, null];
  expect(record.content).toEqual(['Salt &amp; Stone', ...empty, { Assunto: 'Mar', Tahun: '2010' }]);
});

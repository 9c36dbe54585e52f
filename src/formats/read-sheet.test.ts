import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { read, sampleFile } from '../../test/samples/read-sheet.js';
import { workbookOf, zipOf } from '../../test/samples/workbooks.js';
import { createCsvParser } from './csv/parser.js';
import { writeCsv } from './csv/write.js';
import { writeXlsx } from './xlsx/write.js';

describe('text files', () => {
  test.each([
    ['commas', 'Title,Author\n"Tides, 1",Ann\n', 2],
    ['semicolons', 'Title;Author\r\nTides, 1;Ann\r\n', 2],
    ['tabs and old Mac line ends', 'Title\tAuthor\rTides, 1\tAnn', 2],
    ['a sep= line', 'sep=^\nTitle^Author\nTides, 1^Ann', 2],
    ['a sep= line after a byte order mark', '\ufeffsep=;\r\nTitle;Author\r\nTides, 1;Ann', 2],
    ['colour codes', '\x1b[1;32mTitle\x1b[0m;Author\n\x1b[1;31mTides, 1\x1b[m;Ann\x1b[K', 2],
    ['rows that are all quoted', '"Title,Author"\n"""Tides, 1"",Ann"', 2],
    ['a title above the header', 'Our books, 2024\n\nTitle;Author\nTides, 1;Ann', 4],
    ['empty rows and columns', ',,\nTitle,Author,\n\n , ,\n"Tides, 1",Ann,\n,,\n', 5],
    ['a repeated header', 'Title,Author\nTitle,Author\n"Tides, 1",Ann', 3],
    ['text as a formula', 'Title,Author\n"=""Tides, 1""",="Ann"', 2],
  ])('%s give the same rows, with their line numbers', async (_, text, line) => {
    const { header, rows } = await read(text);
    expect(header).toEqual(['Title', 'Author']);
    expect(rows).toEqual([{ line, cells: ['Tides, 1', 'Ann'] }]);
  });

  test('a cell may span lines, and is in one row as in a spreadsheet', async () => {
    const { rows } = await read('Title,Author\n"a\r\n""b""\nc",Ann\nd,Bo');
    expect(rows).toEqual([
      { line: 2, cells: ['a\r\n"b"\nc', 'Ann'] },
      { line: 3, cells: ['d', 'Bo'] },
    ]);
  });

  test('a row that is quoted as a whole is taken apart, or else reported', async () => {
    const quoted = await read(await sampleFile('whole-row-quoted.csv'));
    expect(quoted.cells).toEqual([
      ['Tides', 'Ek, Bo', '2001'],
      ['Hills', 'Cy Dorn', '1987'],
      ['Poems', 'Lee, Ann', '1999'],
    ]);
    const { cells, warnings } = await read('Title,Author\n"Eats, Shoots"\n"Salt, Stone",');
    expect(cells).toEqual([['Eats, Shoots'], ['Salt, Stone']]);
    expect(warnings).toEqual([[2, 'sheets.row.oneCell']]);
  });

  test('a colour code may lie across two reads', async () => {
    const { cells } = await read(`Title\n${'\x1b[38;5;196mAb\x1b[0m\n'.repeat(20_000)}`);
    expect(new Set(cells.flat())).toEqual(new Set(['Ab']));
  });

  test('a citation in a cell is only text', async () => {
    const { cells } = await read(
      'Title,Note\nTides,"See\n@book{a, title={b}}\nTY  - BOOK\nTI  - b"',
    );
    expect(cells).toHaveLength(1);
  });

  test('a file of one column is not split at its commas', async () => {
    expect((await read('Title\nEats, Shoots\nA; B\n')).cells).toEqual([['Eats, Shoots'], ['A; B']]);
  });

  test('a header of unknown names is found under a title', async () => {
    const { header, cells } = await read('Stock list\nwhat;who\nTides;Ann\nTitle;Bo');
    expect(header).toEqual(['what', 'who']);
    expect(cells).toHaveLength(2);
  });

  test('a first row with a number and no known name is data', async () => {
    const { header, headerLine, cells } = await read('Tides,1999\nPoems,2001');
    expect([header, headerLine, cells.length]).toEqual([['', ''], null, 2]);
  });

  test('a quotation mark out of place harms no other cell', async () => {
    const { cells, warnings } = await read(
      'Title,Author\n"Hi" she said,Ann\n"Open,Bo\n12" LP,Cy\n"The "Best", Ever",Di\n"Last,Ed',
    );
    expect(cells).toEqual([
      ['"Hi" she said', 'Ann'],
      ['"Open', 'Bo'],
      ['12" LP', 'Cy'],
      ['The "Best", Ever', 'Di'],
      ['"Last', 'Ed'],
    ]);
    expect(warnings.map(([line]) => line)).toEqual([3, 6]);
  });

  test('a row with too many cells is reported', async () => {
    const { warnings } = await read('Title,Author\nEats, Shoots,Ann\nTides,Bo');
    expect(warnings).toEqual([[2, 'sheets.row.tooManyCells']]);
  });

  test('where the text is cut into pieces makes no difference', () => {
    const text = fc.string({
      unit: fc.constantFrom('a', ' ', ',', '"', '\r', '\n'),
      maxLength: 30,
    });
    const parse = (...pieces) => {
      const parser = createCsvParser(',');
      return [...pieces.flatMap((piece) => parser.write(piece)), ...parser.end()];
    };
    fc.assert(
      fc.property(text, text, (a, b) => void expect(parse(a, b)).toEqual(parse(a + b))),
      { seed: 1, numRuns: 5000 },
    );
  });
});

describe('encodings', () => {
  test.each([
    ['utf-8', false, 'Žltý kľúč'],
    ['utf-8', true, 'Žltý kľúč'],
    ['utf-16le', true, 'Žltý kľúč'],
    ['utf-16be', true, '红楼梦'],
    ['utf-16le', false, '红楼梦'],
    ['windows-1252', false, 'Größe'],
    ['windows-1252', false, 'L’été à Nîmes'],
    ['macintosh', false, 'Die Brücke für Mädchen, été'],
    ['gb18030', false, '红楼梦'],
    ['gb18030', false, 'C语言 程序设计 曹雪芹'],
    ['shift_jis', false, 'ノルウェイの森'],
    ['windows-1251', false, 'Война и мир'],
  ])('%s (byte order mark: %s) gives %s', async (encoding, addBOM, title) => {
    const sheet = await read(iconv.encode(`Title\tAuthor\n${title}\tAnn\n`, encoding, { addBOM }));
    expect([sheet.encoding, sheet.header[0], sheet.cells[0][0]]).toEqual([
      encoding,
      'Title',
      title,
    ]);
  });

  test('the first accent may come late', async () => {
    const text = `Title,Author\n${'Tides,Ann\n'.repeat(30_000)}Été,Bo`;
    expect((await read(iconv.encode(text, 'windows-1252'))).cells.at(-1)).toEqual(['Été', 'Bo']);
  });

  test('a character may lie across two reads', async () => {
    const { cells, warnings } = await read(`Title\n${'红楼梦😀\n'.repeat(20_000)}`);
    expect([new Set(cells.flat()), warnings]).toEqual([new Set(['红楼梦😀']), []]);
  });

  test('stray bytes in UTF-8 are mended where they stand, and reported', async () => {
    const strays = Buffer.from('Caf\xe9 M\xe2exico,Bo\n', 'latin1');
    const { cells, warnings } = await read([
      ...Buffer.from('Title,Author\nŽltý,Æleen\n'),
      ...strays,
    ]);
    expect(cells.flat()).toEqual(['Žltý', 'Æleen', 'Café México', 'Bo']);
    expect(warnings).toEqual([[3, 'sheets.row.strayBytes']]);
  });

  test('a named encoding overrules the guess', async () => {
    const bytes = iconv.encode('Title\nŁódź', 'windows-1250');
    expect((await read(bytes, { encoding: 'windows-1250' })).cells).toEqual([['Łódź']]);
  });
});

describe('workbooks', () => {
  const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const header = `<row r="2">${text('Title')}${text('Year')}</row>`;

  test('cells read as they show', async () => {
    const cells = `<c r="A4" t="s"><v>0</v></c><c r="C4" s="1"><v>36962</v></c><c s="2"><v>42</v></c>
      <c><v>9.780306406157E+12</v></c><c><f>1+1</f><v>2.0000000000000004</v></c><c t="e"><v>#N/A</v></c>`;
    const sheet = await read(
      await workbookOf({ Books: `${header}<row r="4">${cells}</row>` }, [
        '<r><t>森の</t></r><r><t>図書館</t></r><rPh><t>モリ</t></rPh>',
      ]),
    );
    expect(sheet.cells).toEqual([['森の図書館', '', '2001-03-12', '00042', '9780306406157', '2']]);
    expect(sheet.warnings).toEqual([[4, 'sheets.row.formulaError']]);
  });

  test('the worksheet with the known header is read, and the others are named', async () => {
    const file = await workbookOf({
      About: `<row>${text('Read me')}</row>`,
      Empty: '',
      Books: `${header}<row>${text('Tides')}</row>`,
    });
    const { cells, notes } = await read(file);
    expect(cells).toEqual([['Tides']]);
    expect(notes[0].values).toEqual({ name: 'Books', others: 'About' });
    expect((await read(file, { worksheet: 'About' })).header).toEqual(['Read me']);
  });
});

test.each([
  ['sheets.empty', () => ''],
  ['sheets.empty', () => '\ufeff\n,,\n'],
  ['sheets.rowTooLong', () => 'x'.repeat(3_000_000)],
  ['sheets.rowTooLong', () => `Title\n${'a\n'.repeat(99)}"${'x\n'.repeat(1_000_000)}`],
  ['sheets.tooManyColumns', () => 'a,'.repeat(2000)],
  ['sheets.notText', () => Array.from({ length: 999 }, (_, i) => (i * 7) % 256)],
  ['sheets.ris', () => sampleFile('zotero.ris')],
  ['sheets.ris', () => 'Provider: A publisher\r\n\r\nTY  - BOOK\r\nT1  - Tides'],
  ['sheets.bibtex', () => sampleFile('zotero.bib')],
  ['sheets.bibtex', () => '% Encoding: UTF-8\n\n@Book{ek,\n title = "Tides"}'],
  ['sheets.document', () => '<!doctype html><p>Tides'],
  ['sheets.document', () => '%PDF-1.7'],
  ['sheets.document', () => zipOf({ mimetype: 'opendocument.text', 'content.xml': '<a/>' })],
  ['sheets.archive', () => zipOf({ 'books.csv': 'Title' })],
  ['sheets.damaged', async () => (await workbookOf({ Books: '' })).subarray(0, 300)],
  ['sheets.unpacksTooLarge', () => workbookOf({ Books: '<row/>'.repeat(2_000_000) })],
  ['sheets.recordTooLong', () => workbookOf({ Books: `<row>${'x'.repeat(2_000_000)}</row>` })],
  [
    'sheets.xmlEntities',
    () => zipOf({ '_rels/.rels': '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>' }),
  ],
])('an unreadable file is refused with %s', async (key, make) => {
  await expect(read(await make())).rejects.toMatchObject({ key });
});

describe('writing', () => {
  test('CSV keeps formulas and fragile digits as text, and leaves numbers alone', async () => {
    const rows = [['=1+1', '@a', '－b', '005.13', 'a;=b', -720, null]];
    expect(String(await buffer(writeCsv(['Title'], rows)))).toBe(
      `\ufeffTitle\r\n'=1+1,'@a,'－b,'005.13,"a;=b",-720,\r\n`,
    );
  });

  test.each([writeCsv, writeXlsx])('what %o writes reads back unchanged', async (write) => {
    const unit = fc.constantFrom(...`'="+-07,;<&é \t\r\n`, '_x0041_', '😀');
    const rows = fc.array(fc.tuple(fc.string({ unit, maxLength: 4 }), fc.constant('end')), {
      minLength: 100,
    });
    const roundTrip = fc.asyncProperty(rows, async (cells) => {
      expect((await read(await buffer(write(['Title', 'Author'], cells)))).cells).toEqual(cells);
    });
    await fc.assert(roundTrip, { seed: 1, numRuns: 20 });
  });

  test.each([writeCsv, writeXlsx])('%o fails if its rows do', async (write) => {
    async function* rows() {
      yield ['Tides'];
      throw new Error('gone');
    }
    await expect(buffer(write(['Title'], rows()))).rejects.toThrow('gone');
  });
});

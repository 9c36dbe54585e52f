import { expect, test } from 'vitest';
import { readBooks } from '../../../test/samples/book-files.js';
import { formatMrk, recordOf } from '../../../test/samples/marc.js';
import { formatRecord } from '../../formats/marc/iso2709.js';
import { marcLanguage } from '../../formats/marc/language.js';
import { decodeMarc8 } from '../../formats/marc/marc8.js';
import { formatXmlRecord } from '../../formats/marc/marcxml.js';

const record = recordOf([
  '020   $z9780804429573',
  '020   $a0306406152 (pbk.)',
  '082 00$a895.6/35',
  '100 1 $aReed, Tom L.,$d1950-$eauthor.',
  '245 14$6880-01$aThe town scold :$ba tale /$cTom Reed.',
  '260   $aTokyo :$b[Harbour Press],$cc1999.',
  '300   $axii, 88 p. ;$c21 cm.',
  '490 1 $aCoast tales ;$vv. 2',
  '541 0 $aGift of a neighbour.',
  '650  0$aTides$vFiction.',
  '700 1 $aEk, Bo.',
  '700 12$aFo, Cy.$tAnother work.',
  '852   $bHall$p00042',
  '880 14$6245-01$a森の図書館 /',
  '952   $00$11$aMain$bMain$cAttic$p43',
]);

test.each([
  ['marc', formatRecord(record)],
  ['mrk', formatMrk(record)],
  ['marcxml', formatXmlRecord(record)],
  [
    'marcxml',
    `<m:collection>${formatXmlRecord(record).replace(/<(\/?)/g, '<$1m:')}</m:collection>`,
  ],
])('a %s record is a book with its copies, without punctuation', async (format, text) => {
  const file = await readBooks(text);
  expect([file.format, file.problems]).toEqual([format, []]);
  expect(file.books).toEqual([
    {
      title: 'The town scold',
      credits: [],
      subtitle: 'a tale',
      authors: ['Tom L. Reed', 'Bo Ek'],
      publisher: 'Harbour Press',
      year: 1999,
      edition: null,
      filingTitle: null,
      isbn: '9780306406157',
      language: 'ja',
      pages: 88,
      series: 'Coast tales',
      seriesNumber: '2',
      tags: ['Tides', 'Fiction'],
      description: null,
      callNumber: '895.635',
      kind: 'book',
      code: null,
      ownValues: {},
      extra: expect.objectContaining({ 'Title in original script': '森の図書館' }),
    },
  ]);
  expect(JSON.stringify(file.books)).not.toContain('neighbour');
  expect(file.records[0].copies).toMatchObject([
    { barcode: '43', place: 'Main, Attic', state: 'lost' },
    { barcode: '00042', place: 'Hall', state: 'available' },
  ]);
});

test('the records of an SRU answer are found', async () => {
  const answer = `<zs:records><zs:record><zs:recordData>${formatXmlRecord(record)}</zs:recordData></zs:record></zs:records>`;
  expect((await readBooks(answer)).books).toMatchObject([{ title: 'The town scold' }]);
});

test('a record that is broken or no book is refused alone', async () => {
  const good = formatRecord(record);
  const authority = formatRecord(recordOf(['100 1 $aEk, Bo'], '00000nz  a2200000n  4500'));
  const { books, problems } = await readBooks(
    `${good}\r\nrubbish\x1d${authority}${good}${good.slice(0, 400)}`,
  );
  expect(books).toHaveLength(2);
  expect(problems).toEqual([
    '2 exchange.refused.brokenMarc',
    '3 exchange.refused.notBibliographic',
    '5 exchange.refused.brokenMarc',
  ]);
});

test.each([
  ['latin1', '\xa1\xe2od\xe2z'],
  ['utf8', 'Łódź'],
])('a record that does not claim Unicode is read by its bytes (%s)', async (encoding, title) => {
  const text = formatRecord(recordOf([`245 00$a${title}`], '00000nam  2200000 a 4500'));
  expect((await readBooks(Buffer.from(text, encoding))).books[0].title).toBe('Łódź');
});

test.each([
  ['\x1b(NwOJNA I MIR\x1b(B!', 'Война и мир!'],
  ['\x1b$1!0!\x1b(B', '一'],
  ['H\x1bb2\x1bsO', 'H₂O'],
  ['Stra\xc7e &#x1F600;', 'Straße 😀'],
  ['\xebt\xecs', 't͡s'],
  ['\xe2&#x03B5;', '\u03b5\u0301'],
  ['a\xff\x1b', 'a\ufffd'],
])('the MARC-8 bytes %j are %s', (bytes, text) => {
  expect(decodeMarc8(Buffer.from(bytes, 'latin1'))).toBe(text);
});

test('languages get the codes that libraries use', () => {
  const tags = ['en-GB', 'de', 'zh', 'es', 'ja', 'ru', 'grc', null];
  expect(tags.map(marcLanguage).join(' ')).toBe('eng ger chi spa jpn rus grc und');
});

test.each([
  ['sr', 'srp'],
  ['hr', 'hrv'],
  ['ro', 'rum'],
  ['mol', 'rum'],
  ['scc', 'srp'],
  ['jv', 'jav'],
  ['dz', 'dzo'],
  ['yue', 'chi'],
])('%s is exported as %s, and not by a withdrawn code', (tag, code) => {
  expect(marcLanguage(tag)).toBe(code);
});

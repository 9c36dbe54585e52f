import { expect, test } from 'vitest';
import { readBooks } from '../../../test/samples/book-files.js';
import { formatMrk, recordOf } from '../../../test/samples/marc.js';
import { formatRecord } from '../../formats/marc/iso2709.js';
import { formatXmlRecord } from '../../formats/marc/marcxml.js';
import { draftOfRecord } from './marc-entry.js';

const draftOf = (...lines: string[]) => draftOfRecord(recordOf(lines));
const bookOf = async (...lines: string[]) =>
  (await readBooks(formatRecord(recordOf(lines)))).books[0];

test('a title that is only in its own script is the title', async () => {
  const original = '880 10$6245-01$a바다의 노래';
  expect((await bookOf('245 10$6880-01$a<>.', original)).title).toBe('바다의 노래');
  expect((await bookOf(original)).title).toBe('바다의 노래');
});

test('a publisher is no author', async () => {
  const book = await bookOf(
    '100 1 $aEk, Bo$4aut',
    '245 10$aEbbe',
    '710 2 $aMöwe Verlag$eVerlag$4pbl',
  );
  expect(book).toMatchObject({ authors: ['Bo Ek'], publisher: 'Möwe Verlag' });
});

test.each(['$eprinter.', '$4dst', '$eformer owner.$5DLC', '$eDrucker', '$edonor,$ebinder.'])(
  'a name with %s is kept, but not as an author',
  (relator) => {
    const { authors, extra } = draftOf('245 00$aTides', `700 1 $aEk, Bo,${relator}`);
    expect([authors, extra.get('Other names')]).toEqual([[], 'Bo Ek']);
  },
);

test.each([
  ['', undefined],
  ['$eauthor,$eillustrator.', undefined],
  ['$ejoint author.', undefined],
  ['$etr.', 'translator'],
  ['$eÜbersetzerIn', 'translator'],
  ['$4http://id.loc.gov/vocabulary/relators/ill', 'illustrator'],
  ['$eed. and tr.', 'editor'],
  ['$eeditor,$epublisher.', 'editor'],
  ['$elukija$4nrt', 'narrator'],
  ['$ewriter of foreword.', 'contributor'],
])('the relator "%s" gives the role %s, beside the filing form', (relator, role) => {
  expect(draftOf('245 00$aTides', `700 1 $aGarcía Márquez, Ana,${relator}`)).toMatchObject({
    authors: ['Ana García Márquez'],
    credits: [
      { name: 'Ana García Márquez', filedAs: 'García Márquez, Ana', ...(role && { role }) },
    ],
  });
});

test.each(['<<Die>> Flut', '\x98Die\x9c Flut', '\x88Die \x89Flut', '¬Die¬ Flut', 'Die ¬Flut'])(
  'the non-sorting marks of %j are taken off',
  (title) => expect(draftOf(`245 00$a${title}`).title).toBe('Die Flut'),
);

test('the book trade’s codes are no tags', () => {
  const subjects = [
    '(Produktform)Hardback',
    '(Produktform (spezifisch))PDF',
    '(VLB-WN)1112: Romane',
    'FIC000000',
    'general',
  ];
  const { tags, extra } = draftOf(
    ...[...subjects, 'Meer', '(Post)colonialism'].map((subject) => `653   $a${subject}`),
  );
  expect(tags).toEqual(['Meer', '(Post)colonialism']);
  expect(extra.get('Subject codes')).toBe(subjects.join('; '));
});

const unimarc = recordOf(
  [
    '010   $a0-306-40615-2$bbr.',
    '020   $aFR$b02004153',
    '100   $a20191118d2018    m  y0frey50      ba',
    '101 1 $afre$cswe',
    '200 1 $a\x88Les \x89marées$bTexte imprimé$eroman$fBo Ek',
    '205   $a2e éd.',
    '214  3$cImprimerie du Port',
    '214  0$a[Brest]$cÉditions du Phare$dDL 2019',
    '215   $a1 vol. (146 p.)',
    '225 1 $aContes de la côte$v2',
    '300   $aAvec une carte',
    '330   $aUn été.',
    '606   $aMarées$xRomans$2rameau',
    '700  1$aEk$bBo$f1969-....$4070',
    '702  1$aLe Roy$bAnne$4730',
    '712 02$aImprimerie du Port$4610',
    '995   $aMédiathèque$eJeunesse$f0042$kR EK$op',
    '995   $21$bCENTRE$f0043$kR EK b$o0',
    '995   $f0044$o1',
  ],
  '00000nam  2200000   450 ',
);
const exchange = formatXmlRecord(unimarc).replace(/<(\/?)/g, '<$1mxc:');

test.each([
  ['unimarc', formatRecord(unimarc)],
  ['unimarcxml', `<c xmlns:mxc="info:lc/xmlns/marcxchange-v2">${exchange}</c>`],
  ['mrk', formatMrk(unimarc)],
])('a UNIMARC record is a book with its copies (%s)', async (format, text) => {
  const file = await readBooks(text);
  expect([file.format, file.problems]).toEqual([format, []]);
  expect(file.books).toMatchObject([
    {
      title: 'Les marées',
      subtitle: 'roman',
      authors: ['Bo Ek', 'Anne Le Roy'],
      publisher: 'Éditions du Phare',
      year: 2019,
      edition: '2e éd.',
      isbn: '9780306406157',
      language: 'fr',
      pages: 146,
      series: 'Contes de la côte',
      seriesNumber: '2',
      tags: ['Marées', 'Romans'],
      description: 'Un été.',
      callNumber: 'R EK',
      extra: { 'General note': 'Avec une carte', 'Other names': 'Imprimerie du Port' },
    },
  ]);
  expect(file.records[0].copies).toMatchObject([
    { barcode: '0042', place: 'Médiathèque, Jeunesse', state: 'available' },
    { barcode: '0043', place: 'CENTRE', state: 'lost', callNumber: 'R EK b' },
    { barcode: '0044', state: 'reference' },
  ]);
});

test('UNIMARC’s relators give roles', () => {
  expect(draftOfRecord(unimarc).credits).toEqual([
    { name: 'Bo Ek', filedAs: 'Ek, Bo' },
    { name: 'Anne Le Roy', filedAs: 'Le Roy, Anne', role: 'translator' },
  ]);
});

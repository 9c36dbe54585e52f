import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readBooks } from '../../../test/samples/book-files.js';
import { fileOfTitles, formatMrk, recordOf } from '../../../test/samples/marc.js';
import { formatRecord } from '../../formats/marc/iso2709.js';
import { formatXmlRecord } from '../../formats/marc/marcxml.js';
import { withoutMnemonics } from '../../formats/marc/mnemonics.js';

const titled = (title: string) => recordOf([`245 00$a${title}`]);
const titlesOf = ({ books }) => books.map(({ title }) => title);
const inCodePage = (encoding: string, text: string) =>
  iconv.encode(text, encoding).toString('latin1');
const collection = (xml: string) => `<collection>\n${xml}</collection>`;

describe('one bad record fails only itself, wherever it stands', () => {
  const iso = { write: formatRecord, wrap: String };
  const xml = { write: formatXmlRecord, wrap: collection };
  const mrk = { write: formatMrk, wrap: String };

  test.each([
    ['a spoilt leader', iso, (text) => `xx${text.slice(2)}`],
    ['a record that is cut off', iso, (text) => text.slice(0, -9)],
    ['a bare ampersand', xml, (text) => text.replace('Bad', 'B & d')],
    ['a bare bracket', xml, (text) => text.replace('Bad', 'B < d')],
    ['a missing end tag', xml, (text) => text.replace('</subfield>', '')],
    ['a spoilt tag', mrk, (text) => text.replace('=245 ', '=2')],
    ['a field without subfields', mrk, (text) => text.replace('$a', '')],
  ])('%s', async (_, { write, wrap }, spoil) => {
    for (const at of [0, 1, 2]) {
      const texts = [write(titled('One')), write(titled('Two'))];
      const file = await readBooks(
        wrap(texts.toSpliced(at, 0, spoil(write(titled('Bad')))).join('')),
      );
      expect(titlesOf(file)).toEqual(['One', 'Two']);
      expect(file.problems).toEqual([expect.stringContaining('refused.brokenMarc')]);
    }
  });

  test('XML keeps its line numbers, and a comment is no record', async () => {
    const [good, bad] = [titled('One'), titled('Bad')].map(formatXmlRecord);
    const file = await readBooks(collection(`${bad.replace('</record>', '')}<!--${bad}-->${good}`));
    expect([file.problems, file.records.map(({ line }) => line)]).toEqual([
      ['2 exchange.refused.brokenMarc'],
      [18],
    ]);
  });
});

test.each([
  ['sheets.recordTooLong', `=LDR  x\n=245  00$a${'x'.repeat(2e6)}`],
  ['sheets.recordTooLong', `=LDR  x${'\n'.repeat(2e6)}`],
  ['sheets.recordTooLong', formatRecord(titled('One')) + '\x1d'.repeat(2e6)],
  ['sheets.recordTooLong', `<record><leader>${'x'.repeat(3e6)}`],
  ['exchange.marcBroken', '=LDR  x\n'.repeat(2000)],
  ['exchange.marcBroken', formatRecord(titled('One')) + 'x\x1d'.repeat(2000)],
  ['sheets.brokenXml', `<collection>${formatXmlRecord(titled('One'))}`],
])('a bomb or a stump is refused with %s', async (key, text) => {
  await expect(readBooks(text)).rejects.toMatchObject({ key });
});

describe('encodings', () => {
  test.each([
    ['windows-1252', ['Les Misérables', 'Über Bäume', 'Niño de España']],
    ['windows-1252', ['Véronique']],
    ['windows-1251', ['Война и мир', 'Преступление и наказание']],
    ['windows-1250', ['Příliš žluťoučký kůň', 'Dobrý voják Švejk', 'Báječná léta pod psa']],
    ['gb18030', ['红楼梦的故事', '中国历史与文化研究']],
  ])('%s is detected, with a note', async (encoding, titles) => {
    for (const tag of ['245', '200']) {
      const file = await readBooks(
        fileOfTitles(
          titles.map((one) => inCodePage(encoding, one)),
          tag,
        ),
      );
      expect(titlesOf(file)).toEqual(titles);
      expect(file.notes).toEqual([{ key: 'exchange.note.marcEncoding', values: { encoding } }]);
    }
  });

  test.each([
    ['245', 'Dvo\xe9r\xe2ak', 'Dvořák'],
    ['245', 'Pr\xc2ejug\xc2es', 'Préjugés'],
    ['200', "\x88L'\x89\xc2et\xc2e des s\xfaurs", "L'été des sœurs"],
  ])('MARC-8 and ISO 5426 need no note (%s %j)', async (tag, bytes, title) => {
    const file = await readBooks(fileOfTitles([bytes], tag));
    expect([titlesOf(file), file.notes, file.problems]).toEqual([[title], [], []]);
  });

  test('a record in another encoding than its file gets a warning', async () => {
    const file = await readBooks(fileOfTitles([inCodePage('utf-8', 'Öl'), 'Müller über Bäume']));
    expect(titlesOf(file)).toEqual(['Öl', 'Müller über Bäume']);
    expect(file.problems).toEqual(['2 exchange.warning.recordEncoding']);
  });

  test('UTF-8 that was encoded twice is mended, with a warning', async () => {
    const file = await readBooks(formatRecord(titled(inCodePage('utf-8', 'Mureş'))));
    expect([titlesOf(file), file.problems]).toEqual([
      ['Mureş'],
      ['1 exchange.warning.encodedTwice'],
    ]);
  });

  test.each([formatRecord, formatXmlRecord, formatMrk])(
    'a chosen one holds (%#)',
    async (write) => {
      const bytes = iconv.encode(write(titled('Şiir')), 'iso-8859-9');
      const file = await readBooks(bytes, { encoding: 'iso-8859-9' });
      expect([titlesOf(file), file.notes]).toEqual([['Şiir'], []]);
      await expect(readBooks(bytes, { encoding: 'runes' })).rejects.toMatchObject({
        key: 'sheets.unknownEncoding',
      });
    },
  );
});

describe('mrk', () => {
  test.each([
    ['{dollar}5 {lcub}dollar{rcub} {bsol}', '$5 {dollar} \\'],
    ['{Lstrok}{acute}od{acute}z, Caf{eacute}, M{E8}uller', 'Łódź, Café, Müller'],
    ['森 {macr}æ {U+0416} &#x0416;', '森 ǣ Ж Ж'],
    ['{esc}(NwOJNA{esc}(B', 'Война'],
    ['{braces} stay', '{braces} stay'],
  ])('%s is %s', (written, text) => {
    expect(withoutMnemonics(written).normalize()).toBe(text);
  });

  test('a field may go on in the next line, and a record may lack its leader', async () => {
    const file = await readBooks('=001  1\n=245  00$aThe town\nscold\n\n=245  00$aTides');
    expect(titlesOf(file)).toEqual(['The town scold', 'Tides']);
  });

  test('any record reads as it does in ISO 2709', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'aZ é森${}\\=<&'), minLength: 1 });
    const isSame = fc.asyncProperty(text, text, async (title, note) => {
      const record = titled('');
      record.fields[0].subfields = [
        ['a', `T${title}`],
        ['b', note],
      ];
      const [mrk, iso] = [
        await readBooks(formatMrk(record)),
        await readBooks(formatRecord(record)),
      ];
      expect(mrk.books).toEqual(iso.books);
    });
    await fc.assert(isSame, { seed: 2709 });
  });
});

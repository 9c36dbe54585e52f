import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { readBooks } from '../../../test/samples/book-files.js';
import { importingLibrary } from '../../../test/support/importing.js';
import { OPERATOR } from '../../base/access.js';
import { withKeys } from '../matching/keys.js';

const MATILDAS = 'Title,Author,Format\nMatilda,Roald Dahl,Book\nMatilda,Roald Dahl,DVD';
const marc = (
  leader: string,
  more = '',
) => `<record><leader>00000n${leader} a2200000 a 4500</leader>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Up</subfield></datafield>${more}</record>`;
const field = (tag: string, ind1: string, code: string, text: string) =>
  `<datafield tag="${tag}" ind1="${ind1}" ind2=" "><subfield code="${code}">${text}</subfield></datafield>`;

test.each([
  ['Title,Type\nUp,Blu-ray', { kind: 'film', extra: { Type: 'Blu-ray' } }],
  ['Title,Format\nUp,DVD (2 discs)', { kind: 'film', extra: { Format: 'DVD (2 discs)' } }],
  ['Title,Format\nUp,CD', { kind: 'music', extra: { Format: 'CD' } }],
  [
    'Title,Binding,ISBN\nUp,Audio CD,0306406152',
    { kind: 'audiobook', extra: { Binding: 'Audio CD' } },
  ],
  ['Titel,Medienart\nUp,Hörbuch', { kind: 'audiobook' }],
  ['Titre,Support\nUp,jeu', { kind: 'game' }],
  ['Titre,Type de document\nUp,Revue', { kind: 'magazine' }],
  ['Title,itype\nUp,VM', { kind: 'film' }],
  ['Key,Item Type,Title,Publication Title\n,videoRecording,Up,', { kind: 'film' }],
  ['title,gmd_name,isbn_issn\nUp,Video Recording,', { kind: 'film' }],
  ['[{"title":"Up","kind":"film","upc":"036000291452"}]', { kind: 'film', code: '036000291452' }],
  ['Title,Type\nUp,Fiction', { extra: { Type: 'Fiction' } }],
  ['Title,ISBN\nUp,4006381333931', { code: '4006381333931' }],
  ['Title,UPC\nUp,36000291452', { code: '036000291452' }],
  ['Title,ISSN\nUp,0028-0836', { code: '0028-0836' }],
  [marc('gm', field('024', '1', 'a', '036000291452')), { kind: 'film', code: '036000291452' }],
  [marc('as', field('022', ' ', 'a', '0028-0836')), { kind: 'magazine', code: '0028-0836' }],
  [marc('im'), { kind: 'audiobook' }],
  [marc('am', field('942', ' ', 'c', 'MU')), { kind: 'music' }],
])('%s is read', async (file, expected) => {
  const [{ details, warnings }] = (await readBooks(file)).records;
  const { kind, code, extra } = details;
  expect({ kind, code, extra }).toEqual({ kind: 'book', code: null, extra: {}, ...expected });
  expect(warnings).toEqual([]);
});

test.each([true, false])('an unknown kind is kept and noted (keepExtra %s)', async (keepExtra) => {
  const { bringIn, catalogue, kinds } = await importingLibrary();
  await kinds.add(OPERATOR, 'Story sack');
  const file = 'Title,Kind\nA,story sack\nB,Globe\nC,Film';
  expect((await bringIn(file, { options: { keepExtra } })).problems).toEqual([
    '3 exchange.warning.kind',
  ]);
  expect((await catalogue()).map(({ kind, extra }) => [kind, extra])).toEqual([
    ['story-sack', {}],
    ['book', { Kind: 'Globe' }],
    ['film', {}],
  ]);
});

test.each([true, false])('the film is not the novel (keepExtra %s)', async (keepExtra) => {
  const { bringIn, catalogue } = await importingLibrary();
  expect(await bringIn(MATILDAS, { options: { keepExtra } })).toMatchObject({ added: 2 });
  expect(await bringIn(MATILDAS, { options: { keepExtra } })).toMatchObject({ skipped: 2 });
  expect(await catalogue()).toMatchObject([
    { kind: 'book', copies: [{}] },
    { kind: 'film', copies: [{}] },
  ]);
});

test.each([
  [MATILDAS, { mapping: { Format: 'extra' } }],
  ['Title,UPC,Kind\nUp,036000291452,Film', { mapping: { UPC: 'extra', Kind: 'extra' } }],
])('what came in as extra fields is known again: %s', async (file, options) => {
  const { bringIn, contents } = await importingLibrary();
  await bringIn(file, { options });
  const before = await contents();
  expect(await bringIn(file)).toMatchObject({ added: 0, updated: 0 });
  expect(await contents()).toEqual(before);
});

test.each([
  ['Title,Type,ISBN\nUp,Film,4006381333931', 1699468983843373],
  [marc('gm', field('024', '1', 'a', '036000291452')), 2349239908531950],
])('%s keeps the fingerprint that it had without kinds', async (file, stored) => {
  expect(withKeys((await readBooks(file)).records[0]).fingerprint).toBe(stored);
});

test('a code in the ISBN column keeps its fingerprint when unknown columns are left out', async () => {
  const fingerprintOf = async (keepExtra: boolean) =>
    withKeys((await readBooks('Title,ISBN\nUp,4006381333931', { keepExtra })).records[0])
      .fingerprint;
  expect(await fingerprintOf(false)).toBe(await fingerprintOf(true));
});

test.each(['csv', 'xlsx', 'json', 'marc', 'marcxml'])(
  '%s brings each kind back',
  async (format) => {
    const { books, kinds, exchange, bringIn, contents } = await importingLibrary();
    await kinds.add(OPERATOR, 'Jigsaw');
    const codes = ['036000291452', '4006381333931', '96385074', '2434-561X', null];
    const all = (await kinds.counts()).map(({ key }, i) => ({
      title: 'Up',
      kind: key,
      code: codes[i % 5],
    }));
    const added = await books.addMany(OPERATOR, all);
    const before = await contents();
    const file = await buffer(await exchange.exports.write(OPERATOR, format));
    expect(await bringIn(file)).toMatchObject({ skipped: 8, problems: [] });
    await books.removeMany(
      OPERATOR,
      added.map(({ id }) => id),
    );
    await bringIn(file);
    expect(await contents()).toEqual(before);
  },
);

test('in an edited export, an empty kind is no edit, and "book" is one', async () => {
  const { addBook, exchange, bringIn, catalogue } = await importingLibrary();
  await addBook('Up', { kind: 'film' });
  const file = String(await buffer(await exchange.exports.write(OPERATOR, 'csv')));
  await bringIn(file.replace('film', ''));
  expect(await catalogue()).toMatchObject([{ kind: 'film' }]);
  await bringIn(file.replace('film', 'book'));
  expect(await catalogue()).toMatchObject([{ kind: 'book' }]);
});

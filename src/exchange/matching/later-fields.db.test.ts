// Files that 0.1.0 imported are imported again, now that one of their columns has a field.
import { expect, test } from 'vitest';
import { readBooks } from '../../../test/samples/book-files.js';
import { importingLibrary } from '../../../test/support/importing.js';
import { OPERATOR } from '../../base/access.js';
import { withKeys } from './keys.js';

const SHEET = 'Id,Title,Shelf life,Auflage,Note\n7,Physics,Long,2nd,Worn\n';
const MARC = `<record><leader>00000nam a2200000 a 4500</leader>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Physics.</subfield></datafield>
  <datafield tag="250" ind1=" " ind2=" "><subfield code="a">2nd ed.</subfield></datafield>
</record>`;

test.each([
  [
    'a sheet',
    SHEET,
    { edition: '2nd', extra: { 'Shelf life': 'Long', Note: 'Worn' } },
    3965534280371003,
  ],
  ['MARC', MARC, { edition: '2nd ed.', extra: {} }, 3318994962496615],
])(
  '%s fills the edition, and keeps the fingerprint that 0.1.0 stored',
  async (_, file, details, stored) => {
    const [record] = (await readBooks(file)).records;
    expect({ edition: record.details.edition, extra: record.details.extra }).toEqual(details);
    expect(withKeys(record).fingerprint).toBe(stored);
  },
);

test('a second column of the same name is not lost', async () => {
  const { books } = await readBooks('Title,Edition,Edition\nPhysics,2nd,Large print');
  expect(books[0].edition).toBe('2nd');
  expect(Object.values(books[0].extra).join()).toContain('Large print');
});

test('an edition that is stored as an extra field stays there, and still tells books apart', async () => {
  const { addBook, bringIn, catalogue } = await importingLibrary();
  await addBook('Physics', { extra: { Edition: '2nd' } });
  await bringIn('Title,Edition\nPhysics,3rd');
  expect(await catalogue()).toMatchObject([
    { edition: null, extra: { Edition: '2nd' } },
    { edition: '3rd' },
  ]);
  expect(await bringIn('Title,Edition\nPhysics,2nd')).toMatchObject({ added: 0 });
  expect((await catalogue())[0].extra).toEqual({ Edition: '2nd' });
});

test('an edition that is corrected in our own export updates its book', async () => {
  const { bringIn, catalogue } = await importingLibrary();
  const header = 'title,barcode,dustjacket_id,edition';
  await bringIn(`${header}\nPhysics,B1,1,2nd`);
  await bringIn(`${header}\nPhysics,B1,1,3rd`);
  expect(await catalogue()).toMatchObject([{ edition: '3rd', copies: [{ barcode: 'B1' }] }]);
});

test('with no extra fields asked for, the fingerprint leaves the edition out, as it did', async () => {
  const fingerprintOf = async (file) =>
    withKeys((await readBooks(file, { keepExtra: false })).records[0]).fingerprint;
  expect(await fingerprintOf(SHEET)).toBe(await fingerprintOf('Id,Title\n7,Physics'));
  const { books } = await readBooks(SHEET, { keepExtra: false });
  expect([books[0].edition, books[0].extra]).toEqual(['2nd', {}]);
});

test('a changed record changes its edition where the book has it', async () => {
  const { books, bringIn, catalogue } = await importingLibrary();
  await bringIn(SHEET);
  await books.updateMany(OPERATOR, [1], () => ({ edition: null, extra: { Auflage: '2nd' } }));
  await bringIn(SHEET.replace('2nd', '3rd'));
  expect(await catalogue()).toMatchObject([{ edition: null, extra: { Auflage: '3rd' } }]);
});

test('two rows that are one book by their ISBN keep both editions', async () => {
  const { bringIn, catalogue } = await importingLibrary();
  await bringIn('Title,ISBN,Edition\nPhysics,9780306406157,6th\nPhysics,9780306406157,9th');
  expect(await catalogue()).toMatchObject([{ edition: '6th; 9th' }]);
});

test('the French "Édition", often the publisher, is known by its values', async () => {
  const { books } = await readBooks('Titre;Auteur;Édition\nLa Peste;Albert Camus;Gallimard');
  expect(books).toMatchObject([{ edition: null, publisher: 'Gallimard' }]);
});

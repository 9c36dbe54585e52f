import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';
import { DAY } from '../../base/clock.js';

async function siteWithCopies(settings = {}) {
  const site = await testSite(settings);
  const emma = await site.addBook('Emma', {
    authors: ['Jane Austen'],
    copies: [{ barcode: '00042' }, { barcode: '42' }, { barcode: 'gone', state: 'withdrawn' }],
  });
  site.clock.advance(3 * DAY);
  const walden = await site.addBook('Walden', {
    authors: ['Henry Thoreau'],
    callNumber: '818 THO',
    copies: [{ barcode: 'W1', place: 'Attic' }],
  });
  const librarian = await site.signedIn('librarian');
  const order = (fields) =>
    librarian.post(site.site.url('/labels'), { kind: 'barcode', sheet: 'L7651', ...fields });
  const print = async (fields = {}) => librarian.follow(await order(fields));
  return { ...site, librarian, emma, walden, order, print };
}

test('labels are for every copy in stock, or for those that are chosen', async () => {
  const { print, emma, walden } = await siteWithCopies();
  const codes = async (fields) => (await print(fields)).texts('.code');

  expect(await codes({})).toEqual(['00042', '42', 'W1']);
  expect(await codes({ books: emma.id })).toEqual(['00042', '42']);
  expect(await codes({ place: walden.copies[0].placeId })).toEqual(['W1']);
  expect(await codes({ addedWithin: 1 })).toEqual(['W1']);
  expect(await codes({ barcodes: ' 00042 \r\n\r\ngone\r\n' })).toEqual(['00042', 'gone']);
});

test('a link with books leads to a form for their copies', async () => {
  const { librarian, emma, walden } = await siteWithCopies();
  const form = await librarian.get(`/labels?books=${emma.id},${walden.id}`);

  expect(form.text()).toContain('The 3 copies that you chose.');
  expect(form.values().books).toBe(`${emma.id},${walden.id}`);
});

test('a spine label has the call number, or else the start of the author’s name', async () => {
  const { print } = await siteWithCopies();

  expect((await print({ kind: 'spine' })).texts('.mark')).toEqual(['AUS', 'AUS', '818', 'THO']);
});

test('an author whom SQL wrote as plain text is on the label', async () => {
  const { print, db } = await siteWithCopies();
  await db.query.updateTable('books').set({ authors: 'Ann Lee' }).execute();

  expect((await print({ kind: 'spine' })).texts('.mark')).toEqual(['LEE', 'LEE', '818', 'THO']);
});

test.each([
  [{ start: 66 }, 'start', 'only 65 positions'],
  [{ start: 'first' }, 'start', 'whole number'],
  [{ sheet: 'C32011' }, 'sheet', 'cannot be read'],
  [{ sheet: 'none', start: 2 }, 'sheet', 'cannot be read'],
  [{ right: '6' }, 'right', 'between -5 and 5'],
  [{ down: '1}' }, 'down', 'between -5 and 5'],
  [{ barcodes: '42\n043' }, 'barcodes', 'No copy has the barcode “043”'],
])('%o is refused at its field', async (fields, field, words) => {
  const answer = await (await siteWithCopies()).order(fields);

  expect(answer.status).toBe(422);
  expect(answer.fieldErrors()).toEqual({ [field]: expect.stringContaining(words) });
});

test('a choice that no copy fits says so', async () => {
  const { order, emma } = await siteWithCopies();
  const answer = await order({ books: emma.id, addedWithin: 1 });

  expect(answer.texts('.error-summary')[0]).toContain('No copy fits');
});

test('the sheet and the printer’s correction are remembered, also under a sub-path', async () => {
  const { print, librarian } = await siteWithCopies({ BASE_URL: 'http://localhost/lib' });
  const sheets = await print({ sheet: '5160', right: '−1,5', down: '2' });
  const link = sheets.all('link').find(({ href }) => href.includes('measures'));
  const { body: measures } = await librarian.get(link.href);

  expect(link.href).toMatch(/^\/lib\/labels\//);
  expect(measures).toContain('--left: 3.263mm;');
  expect(measures).toContain('--top: 14.7mm;');

  const form = await librarian.get('/lib/labels');
  expect(form.values()).toMatchObject({ right: '-1.5', down: '2' });
  expect(form.all('option').find((option) => 'selected' in option && option.value).value).toBe(
    '5160',
  );
});

test('a code that no scanner could read is printed as text, with a warning', async () => {
  const { print, addBook } = await siteWithCopies();
  const long = 'SHELF-12-ROW-4-A';
  const { id } = await addBook('Tides', { copies: [{ barcode: '図書1' }, { barcode: long }] });

  const small = await print({ books: id });
  expect(small.texts('.code')).toEqual(['図書1', long]);
  expect(small.all('svg')).toHaveLength(0);
  expect(small.texts('.warning')[0]).toContain('2 codes, such as “図書1”');
  expect((await print({ books: id, sheet: 'L7160' })).all('svg')).toHaveLength(1);
});

test('ordering cards gives numbers to those who have none, and looking does not', async () => {
  const site = await testSite();
  const zoe = await site.addUser('zoe', 'member', { group: '5A', cardNumber: '0077' });
  const ann = await site.addUser('ann', 'member', { group: '5A', fullName: 'Ann <b>Lee' });
  const other = await site.addUser('bo', 'member', { group: '5B' });
  const librarian = await site.signedIn('librarian');
  const print = async (fields) =>
    librarian.follow(await librarian.post('/cards', { sheet: 'C32011', ...fields }));

  await librarian.get('/cards?group=5A');
  await librarian.get('/cards/sheets?group=5A&sheet=C32011');
  expect((await site.users.byId(ann.id)).cardNumber).toBeNull();

  const cards = await print({ group: '5a' });
  expect(cards.texts('.holder')).toEqual(['Ann <b>Lee', 'zoe']);
  expect(cards.texts('.code')).toEqual([(await site.users.byId(ann.id)).cardNumber, '0077']);
  expect((await site.users.byId(other.id)).cardNumber).toBeNull();

  expect((await librarian.get(`/cards?ids=${zoe.id}`)).text()).toContain('A card for zoe.');
  expect((await print({ ids: `${zoe.id},${other.id}` })).texts('.holder')).toEqual(['bo', 'zoe']);
  expect((await print({ group: '9Z' })).texts('.error-summary')[0]).toContain('Nobody fits');
});

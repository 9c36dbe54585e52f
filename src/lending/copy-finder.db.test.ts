import { expect, test } from 'vitest';
import { atTheDesk } from '../../test/support/desk.js';

const ISBN = '9780141439587';
const BARCODE = '31234000123459';
const CARD = '21234000567890';

async function withCodabar() {
  const site = await atTheDesk();
  const book = await site.shelve('Heidi', [BARCODE], { isbn: ISBN });
  const dot = await site.addUser('dot', 'member', { fullName: 'Dot Marsh', cardNumber: CARD });
  return { ...site, book, dot };
}

test.each([
  ['Codabar', `A${BARCODE}B`, `A${CARD}B`],
  ['Arabic-Indic', '٣١٢٣٤٠٠٠١٢٣٤٥٩', '٢١٢٣٤٠٠٠٥٦٧٨٩٠'],
  ['AZERTY', '"&é"\'ààà&é"\'(ç', 'é&é"\'ààà(-è_çà'],
])('every field that takes a barcode or a card reads %s', async (_how, barcode, screenName) => {
  const { librarian, scan, book, dot, barcodesOf, standing } = await withCodabar();
  const [{ id, placeId }] = book.copies;

  expect(await scan(screenName)).toContain('Serving Dot');
  expect(await scan(barcode)).toContain('Lent to Dot');
  await librarian.post('/returns', { barcode });
  expect(await barcodesOf(dot)).toEqual([]);
  await librarian.post('/holds', { bookId: book.id, screenName });
  expect((await standing(dot)).holds).toHaveLength(1);
  await librarian.post('/loans', { barcode, screenName });
  expect(await barcodesOf(dot)).toEqual([BARCODE]);

  const order = { kind: 'barcode', sheet: 'L7651', barcodes: barcode };
  expect((await librarian.post('/labels', order)).location).toContain(`copies=${id}`);
  const found = await librarian.get(`/api/v1/copies?barcode=${encodeURIComponent(barcode)}`);
  expect(found.json().items).toMatchObject([{ id }]);
  const people = await librarian.get(`/users?q=${encodeURIComponent(screenName)}`);
  expect(people.text()).toContain('Dot Marsh');

  await librarian.post('/stock-take', { place: placeId });
  const counted = await librarian.post(`/stock-take/${placeId}/scans`, { barcodes: barcode });
  expect(counted.location).toContain(`scanned=${BARCODE}`);
});

test('another keyboard layout is named, whether the code is found or not', async () => {
  const { librarian, scan, shelve } = await atTheDesk();
  const [{ placeId }] = (await shelve('Heidi', ['B000123'])).copies;
  await librarian.post('/stock-take', { place: placeId });
  const count = async (barcodes: string) =>
    (
      await librarian.follow(await librarian.post(`/stock-take/${placeId}/scans`, { barcodes }))
    ).text();

  for (const read of [scan, count]) {
    expect(await read('И000123')).toMatch(/Heidi.*Read as B000123.*keyboard layout/);
    expect(await read('Bàààççç')).toMatch(/looks like B000999.*keyboard layout/);
  }
  const lend = async (fields) => (await librarian.post('/loans', fields)).fieldErrors();
  expect((await lend({ barcode: 'Bàààççç', screenName: 'ada' })).barcode).toContain('B000999');
  expect((await lend({ barcode: 'B000123', screenName: 'Ь000999' })).screenName).toContain(
    'M000999',
  );
});

test('a form takes an ISBN or a title where that means one copy', async () => {
  const { librarian, shelve, barcodesOf, ada, ben } = await atTheDesk();
  await shelve('Heidi', ['1', '2'], { isbn: ISBN });
  await shelve('1984', ['3']);
  await librarian.post('/loans', { barcode: ISBN, screenName: 'ada' });
  await librarian.post('/loans', { barcode: 'heidi', screenName: 'ben' });
  expect((await librarian.post('/loans', { barcode: '1984', screenName: 'ben' })).status).toBe(422);
  expect([await barcodesOf(ada), await barcodesOf(ben)]).toEqual([['1'], ['2']]);

  const unsure = await librarian.post('/returns', { barcode: ISBN });
  expect(unsure.fieldErrors().barcode).toContain('fits 2 copies');
  await librarian.post('/returns', { barcode: '1' });
  await librarian.post('/returns', { barcode: ISBN });
  expect(await barcodesOf(ben)).toEqual([]);
});

test('in self-service, an ISBN returns the member’s own copy', async () => {
  const { shelve, lend, signedIn, setRules, barcodesOf, ben } = await atTheDesk();
  await setRules({ selfService: true });
  await shelve('Heidi', ['1', '2'], { isbn: ISBN });
  await lend('1', ben);
  const member = await signedIn('member');
  await member.post('/loans', { barcode: '٢' });
  expect(await barcodesOf(member.user)).toEqual(['2']);
  await member.post('/returns', { barcode: ISBN });
  expect([await barcodesOf(member.user), await barcodesOf(ben)]).toEqual([[], ['1']]);
});

test('part of a name will do on a page if it fits one person, and never for a script', async () => {
  const { librarian, shelve, barcodesOf, ben } = await atTheDesk();
  await shelve('Heidi', ['1']);
  const { fromPage } = (await librarian.get('/loans/new')).values();
  const lend = (fields) => librarian.post('/loans', { barcode: '1', ...fields });

  expect((await lend({ screenName: 'lind' })).status).toBe(422);
  expect((await lend({ screenName: 'okafor', fromPage })).text()).toContain('fits 2 people');
  await lend({ screenName: 'lind', fromPage });
  expect(await barcodesOf(ben)).toEqual(['1']);
});

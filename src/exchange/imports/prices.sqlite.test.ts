import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { importingLibrary } from '../../../test/support/importing.js';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { currencyOf } from '../../base/money.js';

async function libraryIn(code: string | null) {
  const library = await importingLibrary();
  const countIn = (now: string | null) =>
    library.preferences.update(OPERATOR, { currency: now ? currencyOf(now) : null });
  await countIn(code);
  return {
    ...library,
    countIn,
    prices: async () => (await library.catalogue()).flatMap((b) => b.copies.map((c) => c.price)),
    extras: async () => (await library.catalogue()).map(({ extra }) => extra),
    exported: async (format) => buffer(await library.exchange.exports.write(OPERATOR, format)),
  };
}

const classSet = (price: string) => `Title,Barcode,Price\nTides,X1,${price}\nTides,X2,${price}`;

test('a changed file changes the prices of a whole set, and undo puts them back', async () => {
  const { bringIn, undo, prices, extras } = await libraryIn('EUR');
  await bringIn(classSet('12.50'));
  expect(await bringIn(classSet('14'), { isDryRun: true })).toMatchObject({ updated: 2 });
  const { id, problems } = await bringIn(classSet('14'));
  expect([await prices(), await extras(), problems]).toEqual([[1400, 1400], [{}], []]);
  await undo(id);
  expect(await prices()).toEqual([1250, 1250]);
});

test('a librarian’s correction outlasts the same file, which is reported', async () => {
  const { bringIn, copies, prices } = await libraryIn('EUR');
  await bringIn(classSet('12.50'));
  await copies.update(OPERATOR, 2, { price: 300 });
  expect((await bringIn(classSet('12.50'))).problems).toEqual(['3 exchange.warning.priceKept']);
  expect(await prices()).toEqual([1250, 300]);
});

test('a file from before the currency fills in the prices, and its extra field stays', async () => {
  const { bringIn, countIn, undo, prices, extras } = await libraryIn(null);
  const file = 'ID,Title,Author,Edition,Price\n7,Tides,Bo Ek,2nd,12.50';
  await bringIn(file);
  expect([await prices(), await extras()]).toEqual([[null], [{ Price: '12.50' }]]);
  await countIn('EUR');
  const first = await bringIn(file);
  expect([await prices(), await extras()]).toEqual([[1250], [{ Price: '12.50' }]]);
  const second = await bringIn(file.replace('12.50', '14'));
  expect([await prices(), await extras()]).toEqual([[1400], [{ Price: '14' }]]);
  for (const { id } of [second, first]) await undo(id);
  expect([await prices(), await extras()]).toEqual([[null], [{ Price: '12.50' }]]);
});

test.each(['csv', 'xlsx', 'json', 'marc', 'marcxml'])(
  '%s carries prices whole, and another currency or none does not misread them',
  async (format) => {
    const library = await libraryIn('EUR');
    const { addBook, exported, bringIn, books, countIn, prices, extras, undo } = library;
    const extra = { price_EUR: '3', Currency: 'USD' };
    const copies = [{ price: 1250 }, { price: 0 }, {}];
    await addBook('Tides', { extra, copies });
    const file = await exported(format);
    expect(await bringIn(file)).toMatchObject({ added: 0, updated: 0, problems: [] });
    await books.removeMany(OPERATOR, [1]);

    const whole = await bringIn(file);
    expect([await prices(), await extras()]).toEqual([[1250, 0, null], [extra]]);
    await undo(whole.id);
    for (const code of ['USD', null]) {
      await countIn(code);
      const { id } = await bringIn(file);
      expect(await prices()).toEqual([null, null, null]);
      expect(JSON.stringify(await extras())).toMatch(/price_EUR":"12\.5|12\.50 EUR/);
      await undo(id);
    }
  },
);

test.each([
  ['csv', ',12.5', ',14', ','],
  ['json', ':1250', ':1400', ':null'],
  ['marcxml', '12.50 EUR', '14', ''],
])('an edited price in our own %s counts, unless it is outdated', async (format, was, is, none) => {
  const { addBook, exported, bringIn, undo, copies, prices } = await libraryIn('EUR');
  await addBook('Tides', { copies: [{ price: 1250 }] });
  const file = String(await exported(format));
  expect((await bringIn(file.replace(was, none))).problems[0]).toContain('warning.emptied');
  const { id } = await bringIn(file.replace(was, is));
  expect(await prices()).toEqual([1400]);
  await undo(id);
  expect(await prices()).toEqual([1250]);

  await copies.update(OPERATOR, 1, { price: 300 });
  expect((await bringIn(file)).problems[0]).toContain('warning.stale');
  expect(await prices()).toEqual([300]);
});

test('the preview offers and shows prices only in a library with a currency', async () => {
  const site = await testSite();
  const staff = await site.signedIn('librarian');
  const { location } = await staff.post('/import/pasted', { rows: classSet('12.5') });
  expect((await staff.get(location)).body).not.toContain('value="price"');
  await site.preferences.update(OPERATOR, { currency: currencyOf('EUR') });
  const { body } = await staff.get(location);
  expect([body.includes('value="price" selected'), body.includes('€12.50')]).toEqual([true, true]);
});

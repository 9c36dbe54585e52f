import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMrk, recordOf } from '../../../test/samples/marc.js';
import { currencyOf, LARGEST_AMOUNT } from '../../base/money.js';
import { writeXlsx } from '../../formats/xlsx/write.js';
import { openBookFile } from './open.js';
import { priceText } from './prices.js';

async function read(content: string | Buffer, code: string | null = 'EUR', options = {}) {
  const currency = code ? currencyOf(code) : null;
  const file = await openBookFile(Buffer.from(content), { currency, ...options });
  const records = [];
  for await (const batch of file.batches()) records.push(...batch);
  return {
    records,
    notes: file.notes.map(({ key }) => key),
    prices: records.flatMap(({ copies }) => copies.map(({ price }) => price)),
    extras: records.map(({ details }) => details.extra),
    causes: records.flatMap(({ warnings }) => warnings.map(({ values }) => values.cause)),
  };
}

const list = (heading: string, ...cells: string[]) =>
  [`Title\t${heading}`, ...cells.map((cell, i) => `Book ${i}\t${cell}`)].join('\n');

// prettier-ignore
test.each([
  'Price', 'COST', 'Replacement price', 'replacementprice', 'Preis', 'Precio', 'Prix', '价格', '定价',
  'Preis in €', 'Price (EUR)', 'Prix d\'achat', 'list_price',
])('“%s” gives the price, and the record’s fingerprint stays', async (heading) => {
  const [priced, plain] = [await read(list(heading, '12,50')), await read(list(heading, '12,50'), null)];
  expect(priced).toMatchObject({ prices: [1250], causes: [] });
  expect([priced.extras, plain.extras]).toEqual([[{}], [{ [heading]: '12,50' }]]);
  expect(priced.records[0].content).toEqual(plain.records[0].content);
});

test.each(['extra:Price', 'Price (cents)', 'replacementpricedate', 'Price (USD)', 'Price £'])(
  '“%s” stays an extra field',
  async (heading) => {
    const { prices, extras, notes } = await read(list(heading, '1250'));
    expect([prices, Object.values(extras[0])]).toEqual([[undefined], ['1250']]);
    expect(notes.includes('exchange.doubt.otherCurrency')).toBe(/USD|£/.test(heading));
  },
);

test('a column of prizes is none of prices', async () => {
  const { causes, extras } = await read(list('Prix', 'Goncourt', 'Femina', 'Médicis', 'Nobel'));
  expect([causes, extras[0]]).toEqual([[], { Prix: 'Goncourt' }]);
});

test('what cannot be read is reported and kept', async () => {
  expect(await read(list('Price', '0', '$5', 'gift', '-3', 'N/A'))).toMatchObject({
    prices: [0, undefined, undefined, undefined, undefined],
    extras: [{}, { Price: '$5' }, { Price: 'gift' }, { Price: '-3' }, {}],
    causes: ['otherCurrency', 'unreadable', 'unreadable'],
  });
  expect(await read(list('Price\tCopies', '5\t2', '6\t0'))).toMatchObject({
    prices: [500, 500],
    extras: [{}, { Price: '6' }],
    causes: ['noCopy'],
  });
});

test('a column can be chosen for the price, but not without a currency', async () => {
  const options = { mapping: { Worth: 'price' } };
  const file = list('Price\tWorth', '1\t2');
  expect(await read(file, 'EUR', options)).toMatchObject({
    prices: [200],
    extras: [{ Price: '1' }],
  });
  await expect(read(file, null, options)).rejects.toThrow('copies.price.noCurrency');
});

test('a workbook’s or JSON’s number is never thousands', async () => {
  const rows = [1.2, 1200, 1.234].map((price, i) => [`Book ${i}`, price]);
  const workbook = await buffer(await writeXlsx(['Title', 'Price'], rows));
  const json = JSON.stringify(rows.map(([title, price]) => ({ title, price })));
  for (const file of [workbook, json]) {
    expect(await read(file)).toMatchObject({
      prices: [120, 120000, undefined],
      causes: ['tooExact'],
    });
    expect((await read(file, 'KWD')).prices).toEqual([1200, 1200000, 1234]);
  }
});

test('Koha’s replacement price comes first, and its zero is none', async () => {
  const copies = ['952   $p1$g8.00$v12.50', '952   $p2$g8.00$v0.00', '952   $p3$g0.00'];
  const marc = formatMrk(recordOf(['245 00$aTides', ...copies]));
  expect((await read(marc)).prices).toEqual([1250, 800, undefined]);
  expect(await read(marc, null)).toMatchObject({ extras: [{}], causes: [] });

  const heading = 'barcode\titemcallnumber\titemlost\tprice\treplacementprice';
  const report = await read(list(heading, '1\tF\t0\t8.00\t12.50', '2\tF\t0\t\t0.00'));
  expect(report).toMatchObject({ prices: [1250, undefined], extras: [{ price: '8.00' }, {}] });
});

test('SLiMS says in each row which currency it means', async () => {
  const heading = 'item_code\tcoll_type_name\tprice\tprice_currency';
  const rows = ['1\tText\t50000\tRupiah', '2\tText\t20\tUS Dollars', '3\tText\t0\t'];
  const { prices, causes } = await read(list(heading, ...rows), 'IDR');
  expect(prices).toEqual([50000 * 10 ** currencyOf('IDR').digits, undefined, undefined]);
  expect(causes).toEqual(['otherCurrency']);
});

test('an answer of the API does not say which currency it means', async () => {
  const book = { id: 1, version: 1, title: 'Tides', copies: [{ barcode: '1', price: 1250 }] };
  expect(await read(JSON.stringify([book]))).toMatchObject({
    prices: [undefined],
    extras: [{ Price: '1250' }],
    causes: ['noUnit'],
  });
});

test.each(['JPY', 'EUR', 'KWD'])('any amount of %s is read as it was written', async (code) => {
  const currency = currencyOf(code);
  const amount = fc.oneof(fc.nat(20_000), fc.nat(LARGEST_AMOUNT));
  const amounts = fc.sample(amount, { seed: 1, numRuns: 200 });
  const numbers = amounts.map((one) => String(one / 10 ** currency.digits));
  const texts = amounts.map((one) => priceText(one, currency));
  const { prices } = await read(list(`price_${code}`, ...numbers, ...texts), code);
  expect(prices).toEqual([...amounts, ...amounts]);
});

test.each(['Price', 'Preço (R$)', '가격'])(
  'with no currency, “%s” is said to wait for charges',
  async (heading) => {
    const file = await openBookFile(Buffer.from(list(heading, '12,50')), { currency: null });
    expect(file.sheet?.columns[1]).toMatchObject({ target: 'extra', reason: 'noCurrency' });
  },
);

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LANGUAGES } from './languages.js';
import { amountText, currencyOf, LARGEST_AMOUNT, readAmount } from './money.js';

function read(typed: string, code: string) {
  const reading = readAmount(typed, currencyOf(code));
  return reading.ok ? reading.amount : reading.problem;
}

test.each([
  ['12', 'EUR', 1200],
  [' 12,5 ', 'EUR', 1250],
  ['12,50 €', 'EUR', 1250],
  ['eur 1.200,00', 'EUR', 120_000],
  ['12,-', 'EUR', 1200],
  ['.5', 'GBP', 50],
  ['£.5', 'GBP', 50],
  ['Fr.5', 'CHF', 'unreadable'],
  ['£1,200.00', 'GBP', 120_000],
  ['7.990', 'GBP', 'ambiguous'],
  ['7,990', 'EUR', 'ambiguous'],
  ['Rp 75.000', 'IDR', 75_000 * 10 ** currencyOf('IDR').digits],
  ['$19.99', 'CAD', 1999],
  ['Fr. 1’200.50', 'CHF', 120_050],
  ['1,20,000.50', 'INR', 12_000_050],
  ['１２．５元', 'CNY', 1250],
  ['1,200円', 'JPY', 1200],
  ['1200.00', 'JPY', 1200],
  ['20,000원', 'KRW', 20_000],
  ['60 reais', 'BRL', 6000],
  ['١٢٫٥', 'KWD', 12_500],
  ['1.200', 'KWD', 1200],
  ['1,200', 'KWD', 'ambiguous'],
  ['0.125', 'EUR', 'tooExact'],
  ['12.5', 'JPY', 'tooExact'],
  ['$5', 'EUR', 'otherCurrency'],
  ['50p', 'GBP', 'unreadable'],
  ['-5', 'EUR', 'unreadable'],
  ['1 2', 'EUR', 'unreadable'],
  ['1.2.3', 'EUR', 'unreadable'],
  ['1e3', 'EUR', 'unreadable'],
  ['9780306406157', 'EUR', 'tooLarge'],
])('%s in %s is %s', (typed, code, expected) => {
  expect(read(typed, code)).toBe(expected);
});

test('an amount is read back from its field, and from how any of our languages shows it', () => {
  const codes = fc.constantFrom('EUR', 'JPY', 'GBP', 'CNY', 'KWD', 'BRL', 'KRW', 'SAR', 'EGP');
  const locales = fc.constantFrom(...LANGUAGES);
  const property = fc.property(fc.nat(LARGEST_AMOUNT), codes, locales, (amount, code, locale) => {
    const currency = currencyOf(code);
    expect(read(amountText(amount, currency), code)).toBe(amount);
    const format = new Intl.NumberFormat(locale, {
      style: 'currency',
      currency: code,
      currencyDisplay: 'narrowSymbol',
    });
    const shown = read(format.format(amount / 10 ** currency.digits), code);
    expect(code === 'KWD' ? [amount, 'ambiguous'] : [amount]).toContain(shown);
  });
  fc.assert(property, { seed: 18, numRuns: 1500 });
});

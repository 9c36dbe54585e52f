import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asciiDigits } from './digits.js';
import { findByCode, garbledCode } from './scanned-code.js';
import { readScannedIsbn } from './scanned-isbn.js';

const find = (scanned: string, stored: string[]) =>
  findByCode(
    scanned,
    async (codes) => stored.filter((code) => codes.includes(code)),
    (code) => code,
  );

test.each([
  ['A31234000123459B', '31234000123459'],
  ['d31234000123459d', '31234000123459'],
  ['31234000123459', 'A31234000123459B'],
  ['C31234000123459C', 'a31234000123459b'],
  ['B٠٠٠١٢٣', 'B000123'],
  ['\u200f۰۰۴۲', '0042'],
  ['ｂ０００１２３', 'B000123'],
  ['0042', '٠٠٤٢'],
  ['lIB42', 'Lib42'],
])('%s finds %s', async (scanned, stored) => {
  expect(await find(scanned, [stored, '42'])).toEqual({ found: [stored] });
});

test.each([
  ['AZERTY', 'Bààà&é"', 'B000123'],
  ['AZERTY', "?àààà'é", 'M000042'],
  ['AZERTY', 'Q"&é"\'ààà&é"\'(çB', '31234000123459'],
  ['a Belgian keyboard', 'Bààà§!ç', 'B000689'],
  ['a US keyboard, from an AZERTY scanner', 'B)))!@#', 'B000123'],
  ['QWERTZ', 'YZß0042', 'ZY-0042'],
  ['a US keyboard, from a QWERTZ scanner', 'LIB/42', 'LIB-42'],
  ['a Spanish keyboard', "LIB'42", 'LIB-42'],
  ['a Czech keyboard', 'Bééé+ěš', 'B000123'],
  ['a Russian keyboard', 'И000123', 'B000123'],
])('on %s, %s finds %s and says so', async (_layout, scanned, stored) => {
  expect(await find(scanned, [stored])).toEqual({ found: [stored], retyped: stored });
});

test('what could be two codes is both, and what is none is not guessed', async () => {
  expect((await find('12345', ['A12345A', 'B12345B'])).found).toHaveLength(2);
  for (const scanned of ['042', 'A42B', '-', 'Yoe']) {
    expect((await find(scanned, ['42', '6', 'Zoe'])).found).toEqual([]);
  }
});

test('a code that is stored exactly so always wins', async () => {
  const code = fc.string({
    unit: fc.constantFrom(...'ABab01٠١０àИYZ-'),
    minLength: 1,
    maxLength: 6,
  });
  const wins = fc.asyncProperty(code, fc.array(code), async (one, others) => {
    const stored = new Set([...others, one.toUpperCase(), asciiDigits(one), `A${one}B`, one]);
    expect(await find(one, [...stored])).toEqual({ found: [one] });
  });
  await fc.assert(wins, { seed: 5 });
});

test('the digits of every numbering system are read', () => {
  const systems = Intl.supportedValuesOf('numberingSystem').filter((name) => name !== 'hanidec');
  for (const numberingSystem of systems) {
    const format = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false });
    expect(asciiDigits(format.format(1234567890)), numberingSystem).toBe('1234567890');
  }
});

test('a garbled code is told from a name or a plain code', () => {
  expect(['Bàààççç', 'И000999'].map(garbledCode)).toEqual(['B000999', 'B000999']);
  for (const text of ['Y000999', 'Hélène', 'Žižek', 'Мария', 'Fahrenheit 451', '٠٠٤٢']) {
    expect(garbledCode(text), text).toBeUndefined();
  }
});

test('an ISBN is read in other digits and from another layout', () => {
  const isbn = '9780306406157';
  expect(readScannedIsbn('٩٧٨٠٣٠٦٤٠٦١٥٧٥١٢٩٩')).toEqual({ ok: true, isbn });
  expect(readScannedIsbn('çè_à"à-\'à-&(è')).toEqual({ ok: true, isbn, isRetyped: true });
});

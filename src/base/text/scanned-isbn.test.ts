import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readIsbn } from './isbn.js';
import { isSameIsbn, readScannedIsbn, spellingsOf } from './scanned-isbn.js';

test('a price that is scanned with the ISBN is left off', () => {
  for (const scanned of ['978030640615751299', '9780306406157 51299', '978030640615701']) {
    expect(readScannedIsbn(scanned)).toEqual({ ok: true, isbn: '9780306406157' });
  }
});

test('an ISBN that begins with 978 has a second spelling, and one with 979 has none', () => {
  expect(spellingsOf('9780804429573')).toEqual(['9780804429573', '080442957X']);
  const stems = fc.tuple(fc.constantFrom('978', '979'), fc.integer({ min: 1, max: 999_999_999 }));
  const property = fc.property(stems, ([prefix, number]) => {
    const stem = prefix + String(number).padStart(9, '0');
    const isbn = [...'0123456789'].map((digit) => stem + digit).find((one) => readIsbn(one).ok)!;
    const spellings = spellingsOf(isbn);
    expect(spellings).toHaveLength(prefix === '978' ? 2 : 1);
    for (const spelling of spellings) expect(isSameIsbn(`${spelling} (pbk.) :`, isbn)).toBe(true);
  });
  fc.assert(property, { seed: 1 });
});

test('a number in the remark is no part of the ISBN', () => {
  expect(isSameIsbn('0-306-40615-2 2nd ed.', '9780306406157')).toBe(true);
});

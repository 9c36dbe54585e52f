import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeInPlaceOfIsbn, readProductCode, storedForms } from './product-code.js';

test.each([
  ['4006381333931', '4006381333931'],
  ['4 006381 333931', '4006381333931'],
  ['EAN-13: ４００６３８１３３３９３１', '4006381333931'],
  ['400638133393112345', '4006381333931'],
  ['0 36000 29145 2', '036000291452'],
  ['0036000291452', '036000291452'],
  ['036000291452 07', '036000291452'],
  ['9638 5074', '96385074'],
  ['ISSN 0028-0836 (print)', '0028-0836'],
  ['00280836', '0028-0836'],
  ['2434-561x', '2434-561X'],
  ['9770028083002', '0028-0836'],
  ['977002808313212', '0028-0836'],
])('%s is stored as %s', (typed, code) => {
  expect(readProductCode(typed)).toEqual({ ok: true, code });
});

test.each([
  ['4006381333932', 'checkDigit'],
  ['0028-0837', 'checkDigit'],
  ['9638-5074', 'checkDigit'],
  ['9780306406157', 'isIsbn'],
  ['000000000000', 'shape'],
  ['12345', 'shape'],
  ['', 'shape'],
])('"%s" is refused for its %s', (typed, problem) => {
  expect(readProductCode(typed)).toEqual({ ok: false, problem });
});

test('eight bare digits in place of an ISBN are not taken for a code', () => {
  expect(['00280836', '0028-0836'].map(codeInPlaceOfIsbn)).toEqual([undefined, '0028-0836']);
});

test('an ISSN is found whether or not it was stored with its hyphen', () => {
  expect(storedForms('0028-0836')).toEqual(['00280836', '0028-0836']);
});

test('an EAN has one right check digit, and its stored form reads as itself', () => {
  const stems = fc.stringMatching(/^([0-8]\d\d|977)[1-9]\d{8}$/);
  const property = fc.property(stems, (stem) => {
    const good = [...'0123456789'].map((last) => readProductCode(stem + last)).filter((r) => r.ok);
    expect(good).toHaveLength(1);
    expect(readProductCode(good[0].code)).toEqual(good[0]);
  });
  fc.assert(property, { seed: 1 });
});

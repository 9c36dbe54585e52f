import fc from 'fast-check';
import { expect, test } from 'vitest';
import { guessType } from '../extra-fields/guess-type.js';
import { ownKey, ownKeyRange } from '../search/own-key.js';
import { readNumber, readValue } from './values.js';

const SEEDED = { seed: 16, numRuns: 300 };

test.each([
  ['12', '12'],
  ['４,50', '4.5'],
  ['−3', '-3'],
  ['-0.0', '0'],
  ['.5', '0.5'],
  ['007', '7'],
  ['0,125', '0.125'],
  ['1,000', undefined],
  ['1 000', undefined],
  ['1e3', undefined],
  ['-', undefined],
  ['1234567890123456', undefined],
])('“%s” as a number is %s', (text, number) => {
  expect(readNumber(text)).toBe(number);
});

test('a number reads back as itself', () => {
  fc.assert(
    fc.property(fc.integer(), (cents) => readNumber(String(cents / 100)) === String(cents / 100)),
    SEEDED,
  );
});

const typeOf = (...texts: string[]) => guessType(new Map(texts.map((text) => [text, 3])));

test('the type of an imported column follows from its values', () => {
  expect(typeOf('1', '2.50').type).toBe('number');
  expect(typeOf('Band 10', 'Band 2', 'band 2')).toEqual({
    type: 'choice',
    choices: ['Band 2', 'Band 10'],
  });
  expect([typeOf('3.1', '3.10').type, typeOf('0042', '7').type]).toEqual(['choice', 'choice']);
  expect(
    guessType(
      new Map([
        ['Ann', 1],
        ['Bo', 2],
      ]),
    ).type,
  ).toBe('text');
});

test('every value fits the type that is guessed from it', () => {
  const text = fc.oneof(
    fc.stringMatching(/^[a-cA-Cé]{1,2}$/),
    fc.stringMatching(/^-?\d{1,2}([.,]\d{1,3})?$/),
  );
  fc.assert(
    fc.property(fc.array(text), (texts) =>
      texts.every((one) => readValue(typeOf(...texts), one) !== undefined),
    ),
    SEEDED,
  );
});

test('values that differ only in signs have different keys, in their own field’s range', () => {
  const values = ['A', 'A-', '<5', '>5', '£', '££', '-3', '3'];
  expect(new Set(values.map((value) => ownKey(1, value))).size).toBe(values.length);
  expect(ownKey(1, 'Rouge é')).toBe(ownKey(1, ' rouge E'));
  const { from, to } = ownKeyRange(1);
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 300, size: 'max' }), (value) => {
      const [key, other] = [ownKey(1, value), ownKey(12, value)];
      return key >= from && key < to && other < from && !/\s/.test(key) && [...key].length <= 140;
    }),
    SEEDED,
  );
});

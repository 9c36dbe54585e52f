import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALPHABETS, lettersOf, respell } from './alphabets.js';
import { sortKey } from './sort-key.js';

test.each(ALPHABETS)('the alphabet %s files words as Unicode’s collation does', (alphabet) => {
  const collator = new Intl.Collator(alphabet === 'plain' ? 'en' : alphabet, {
    sensitivity: 'base',
  });
  const word = fc
    .string({ unit: fc.constantFrom(...lettersOf(alphabet)), minLength: 1, maxLength: 3 })
    .map((letters) => letters.toLocaleLowerCase(alphabet === 'tr' ? 'tr' : 'en'))
    // Unicode files every Danish "aa" as å, which is wrong for "Aardvark".
    .filter((letters) => !/a[aå]/.test(letters));
  const keyOf = (text) => Buffer.from(sortKey(respell(text, alphabet)));
  const agrees = fc.property(word, word, (one, other) => {
    expect(keyOf(one).compare(keyOf(other))).toBe(collator.compare(one, other));
  });
  fc.assert(agrees, { seed: 1, numRuns: 1000 });
  expect(lettersOf(alphabet).toSorted(collator.compare)).toEqual(lettersOf(alphabet));
});

test('capitals and decomposed letters file as small, composed ones', () => {
  expect(respell('A\u030aSEN', 'sv')).toBe(respell('åsen', 'sv'));
  expect(respell('IRMAK İZ', 'tr')).toBe(respell('ırmak iz', 'tr'));
});

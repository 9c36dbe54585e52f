import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isWithin, rearranged, relettered } from './slips.js';

const word = fc.stringMatching(/^[abc]{0,7}$/);

/** By the definition, slowly. */
function slipsBetween(a: string, b: string): number {
  if (!a || !b) return a.length + b.length;
  const isSwap = a.length > 1 && a[0] === b[1] && a[1] === b[0];
  return Math.min(
    slipsBetween(a.slice(1), b.slice(1)) + Number(a[0] !== b[0]),
    slipsBetween(a.slice(1), b) + 1,
    slipsBetween(a, b.slice(1)) + 1,
    isSwap ? slipsBetween(a.slice(2), b.slice(2)) + 1 : Infinity,
  );
}

test('two words are within as many slips as it takes to turn one into the other', () => {
  const property = fc.property(word, word, fc.nat(3), (a, b, slips) => {
    expect(isWithin(slips, a, b)).toBe(slipsBetween(a, b) <= slips);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a word one slip away either begins alike or is among those that are tried', () => {
  const long = fc.stringMatching(/^[abc]{3,4}$/);
  const property = fc.property(long, long, (typed, meant) => {
    fc.pre(isWithin(1, typed, meant) && !meant.startsWith(typed.slice(0, 3)));
    expect([...rearranged(typed, 3), ...relettered(typed, 3)]).toContain(meant);
  });
  fc.assert(property, { seed: 1 });
});

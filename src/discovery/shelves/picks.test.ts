import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY } from '../../base/clock.js';
import { mostBorrowed, newArrivals, spreadIds } from './picks.js';

const NOW = 1000 * DAY;

/** Each addition is `[books, days ago, whether imported]`, the oldest first. */
function arrivalsAfter(...additions: [number, number, boolean][]): number[] {
  const books = additions.flatMap(([count, days, isImported]) =>
    Array.from({ length: count }, (_, i) => ({ addedAt: NOW - days * DAY + i, isImported })),
  );
  return newArrivals(books.map((book, i) => ({ ...book, id: i + 1 })).reverse(), NOW);
}

test('new arrivals are recent, and are neither a large import nor the first', () => {
  expect(arrivalsAfter([30, 1, true])).toEqual([]);
  expect(arrivalsAfter([500, 40, true], [2, 30, true], [1, 0, true])).toEqual([503, 502, 501]);
  expect(arrivalsAfter([2, 9, false], [101, 1, true], [1, 1, false])).toEqual([104, 2, 1]);
  expect(arrivalsAfter([2, 181, false], [1, 179, false])).toEqual([3]);
  expect(arrivalsAfter([200, 1, false])).toHaveLength(12);
});

test('the most borrowed have two loans or more', () => {
  expect(mostBorrowed([7, 3, null, 5, 5, null, 3, 5, 9, 9])).toEqual([5, 3, 9]);
});

test('a day’s ids are distinct, in range, and many', () => {
  const upTo = (max: number) => fc.integer({ min: 1, max });
  const holds = fc.property(upTo(1e6), upTo(1e6), upTo(40_000), (first, size, day) => {
    const ids = spreadIds(first, first + size - 1, day, 200);
    expect(ids.filter((id) => id < first || id >= first + size)).toEqual([]);
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids.length).toBeGreaterThanOrEqual(Math.min(size, 50));
  });
  fc.assert(holds, { seed: 1 });
});

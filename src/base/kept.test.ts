import { expect, test } from 'vitest';
import { testClock } from '../../test/support/clock.js';
import { MINUTE } from './clock.js';
import { keptIfLarge } from './kept.js';

test('a small figure is always fresh, and a large one is at most a minute old', async () => {
  const clock = testClock();
  let count = 0;
  const read = keptIfLarge(
    clock,
    async () => ++count,
    (value) => value > 1,
  );
  expect([await read(), await read(), await read()]).toEqual([1, 2, 2]);
  clock.advance(MINUTE);
  expect(await read()).toBe(3);
  clock.jump(-2 * MINUTE);
  expect(await read()).toBe(4);
});

import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { oneAtATime } from './one-at-a-time.js';

test('work runs in order, and a failure is only its own', async () => {
  const inTurn = oneAtATime();
  const steps: string[] = [];
  const work = (name: string) => async () => {
    steps.push(`${name} starts`);
    await setImmediate();
    steps.push(`${name} ends`);
    if (name === 'a') throw new Error('no');
    return name;
  };
  const results = await Promise.allSettled([inTurn(work('a')), inTurn(work('b'))]);
  expect(steps).toEqual(['a starts', 'a ends', 'b starts', 'b ends']);
  expect(results).toMatchObject([{ reason: { message: 'no' } }, { value: 'b' }]);
});

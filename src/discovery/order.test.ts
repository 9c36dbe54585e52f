import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rearranged, STEPS } from './order.js';

test('a step moves one item, and keeps the others in their order', () => {
  const given = [fc.integer({ min: 1, max: 9 }), fc.nat(), fc.constantFrom(...STEPS)] as const;
  const holds = fc.property(...given, (length, nth, step) => {
    const items = Array.from({ length }, (_, i) => i);
    const item = nth % length;
    const after = rearranged(items, item, step);
    const places = { top: 0, up: Math.max(0, item - 1), down: Math.min(length - 1, item + 1) };
    expect(after.indexOf(item)).toBe(step === 'remove' ? -1 : places[step]);
    expect(after.filter((one) => one !== item)).toEqual(items.filter((one) => one !== item));
  });
  fc.assert(holds, { seed: 1 });
});

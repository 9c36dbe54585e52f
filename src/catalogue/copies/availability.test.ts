import { expect, test } from 'vitest';
import { availabilityOf } from './availability.js';

test('a state that plain SQL made up does not hide the other copies', () => {
  const odd = { state: 'mending', place: 'Attic' };
  const free = { state: 'available', place: 'Hall' };
  expect(availabilityOf([odd, free, free])).toEqual({
    state: 'available',
    count: 2,
    total: 2,
    places: ['Hall'],
  });
  expect(availabilityOf([odd])).toEqual({ state: 'none', count: 0, total: 0, places: [] });
});

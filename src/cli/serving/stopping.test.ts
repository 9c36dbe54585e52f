import { expect, test } from 'vitest';
import { DRAIN_MS, GIVE_UP_MS, KILL_MS } from './stopping.js';

const DOCKER_KILLS_MS = 10_000;

test('each step of a stop comes before the next, and all before Docker’s kill', () => {
  expect(DRAIN_MS).toBeLessThan(GIVE_UP_MS);
  expect(GIVE_UP_MS).toBeLessThan(KILL_MS);
  expect(KILL_MS).toBeLessThan(DOCKER_KILLS_MS);
});

import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createEvent } from './events.js';

test('each listener ends before the next begins', async () => {
  const event = createEvent<string>();
  const heard = [];
  event.listen(async (word) => void heard.push(await setImmediate(`slow ${word}`)));
  event.listen(async (word) => void heard.push(`quick ${word}`));
  await event.emit('merge');
  expect(heard).toEqual(['slow merge', 'quick merge']);
});

test('a listener’s failure reaches the caller, and no later listener runs', async () => {
  const event = createEvent<string>();
  const heard = [];
  event.listen(() => Promise.reject(new Error('No')));
  event.listen(async (word) => void heard.push(word));
  await expect(event.emit('merge')).rejects.toThrow('No');
  expect(heard).toEqual([]);
});

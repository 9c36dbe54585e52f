import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createSru } from './service.js';

test('long queries take turns, and a short one does not wait for them', async () => {
  const running = [];
  const search = { meeting: () => new Promise((end) => running.push(() => end([]))) };
  const { answer } = createSru({ search, records: { read: async () => new Map() } });
  const ask = (query: string) => answer({ query }, (path) => path);

  const long = 'title=a or title=b or title=c or title=d';
  const answers = [ask(long), ask(long), ask('isbn=9780306406157')];
  await setImmediate();
  expect(running).toHaveLength(2);

  for (const end of running.splice(0)) end();
  await setImmediate();
  expect(running).toHaveLength(1);
  running[0]();
  for (const xml of await Promise.all(answers)) expect(xml).toContain('numberOfRecords>0<');
});

import { randomBytes } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { writeArchive } from './archive.js';

const noise = randomBytes(100_000);

test('when the disk gives out, reading the library stops too', async () => {
  let added = 0;
  async function produce(add) {
    for (; added < 1000; added++) await add({ name: 'x', size: noise.length, content: [noise] });
  }
  async function consume(bytes) {
    let room = 1_000_000;
    for await (const chunk of bytes) if ((room -= chunk.length) < 0) throw new Error('No space');
  }
  await expect(writeArchive(produce, consume)).rejects.toThrow('No space');
  expect(added).toBeLessThan(100);
});

test('a file that shrinks while it is read fails the archive', async () => {
  const produce = (add) => add({ name: 'x', size: noise.length + 1, content: [noise] });
  await expect(writeArchive(produce, (bytes) => bytes.toArray())).rejects.toThrow(/Size mismatch/);
});

test('the disk’s own error is told, even if it comes after the other', async () => {
  const full = Object.assign(new Error('No space'), { syscall: 'write' });
  async function produce(add) {
    for (;;) await add({ name: 'x', size: noise.length, content: [noise] });
  }
  async function consume(bytes) {
    bytes.destroy();
    await setTimeout(50);
    throw full;
  }
  await expect(writeArchive(produce, consume)).rejects.toBe(full);
});

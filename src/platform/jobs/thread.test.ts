import { threadId } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { Invalid } from '../../base/errors.js';
import { runInThread } from './thread.js';

const module = new URL('../../../test/databases/threads.js', import.meta.url);

test('a function runs in another thread, and reports its progress', async () => {
  const reports = [];
  const onProgress = (progress) => reports.push(progress);
  const result = await runInThread(module, 'double', 21, { onProgress });
  expect(result.doubled).toBe(42);
  expect(result.threadId).not.toBe(threadId);
  expect(reports).toEqual(['half way']);
});

test('a refusal keeps its class, key, values and field', async () => {
  const error = await runInThread(module, 'refuse', null).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Invalid);
  expect(error).toMatchObject({ key: 'import.badRow', values: { line: 3 }, field: 'file' });
});

test('a thread that dies, or lacks the function, is an error', async () => {
  await expect(runInThread(module, 'exit', null)).rejects.toThrow(/ended early, with code 3/);
  await expect(runInThread(module, 'nope', null)).rejects.toThrow(/does not export nope/);
});

test('an abort reaches the function', async () => {
  const stopper = new AbortController();
  const options = { signal: stopper.signal, onProgress: () => stopper.abort() };
  expect(await runInThread(module, 'waitForAbort', null, options)).toBe('stopped');
});

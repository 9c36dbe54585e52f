// What the tests of threads and of the write lock run in a worker thread.
import { once } from 'node:events';
import { threadId } from 'node:worker_threads';
import { Invalid } from '../../src/base/errors.js';
import { openDatabase } from '../../src/platform/db/open.js';

export async function double(input, { report }) {
  report('half way');
  return { doubled: input * 2, threadId };
}

export async function refuse() {
  class BadRow extends Invalid {}
  throw new BadRow('import.badRow', { line: 3 }, 'file');
}

export const exit = async () => process.exit(3);

export async function waitForAbort(_, { report, signal }) {
  report('waiting');
  await once(signal, 'abort');
  return 'stopped';
}

/** Like an import: one transaction after another, each of which keeps the thread busy. */
export async function writeUntilAborted(url, { report, signal }) {
  const db = await openDatabase({ url });
  while (!signal.aborted) {
    await db.transaction(async () => {
      await db.insert('books', { title: 'import' });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    });
    report('committed');
  }
  await db.close();
}

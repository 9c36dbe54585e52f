// Where a thread of `runInThread` begins.
import { parentPort, workerData } from 'node:worker_threads';
import { lowerThreadPriority } from '../../base/low-priority.js';
import { serializeError, type ThreadMessage, type ThreadCall } from './thread-messages.js';
import type { ThreadFunction } from './thread.js';

lowerThreadPriority();

const { module, name, input } = workerData as ThreadCall;
const send = (message: ThreadMessage) => parentPort?.postMessage(message);
const stopper = new AbortController();
parentPort?.once('message', () => stopper.abort());

try {
  const work = ((await import(module)) as Record<string, ThreadFunction | undefined>)[name];
  if (!work) throw new Error(`${module} does not export ${name}.`);
  const report = (progress: unknown) => send({ progress });
  send({ result: await work(input, { report, signal: stopper.signal }) });
} catch (error) {
  send({ error: serializeError(error) });
}

// Where a thread of `runInThread` begins.
import { constants, getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { packError, type ThreadMessage, type ThreadOrder } from './thread-messages.js';
import type { ThreadFunction } from './thread.js';

// Pages come first. Elsewhere than on Linux, this would slow the whole process.
const LOW = constants.priority.PRIORITY_BELOW_NORMAL;
if (process.platform === 'linux' && getPriority() < LOW) setPriority(LOW);

const { module, name, input } = workerData as ThreadOrder;
const send = (message: ThreadMessage) => parentPort?.postMessage(message);
const stopper = new AbortController();
parentPort?.once('message', () => stopper.abort());

try {
  const work = ((await import(module)) as Record<string, ThreadFunction | undefined>)[name];
  if (!work) throw new Error(`${module} does not export ${name}.`);
  const report = (progress: unknown) => send({ progress });
  send({ result: await work(input, { report, signal: stopper.signal }) });
} catch (error) {
  send({ error: packError(error) });
}

import { Worker, type ResourceLimits } from 'node:worker_threads';

/** Runs one of our modules in a worker thread, built or from source. */
export function startWorker(entry: URL, data: object, resourceLimits?: ResourceLimits): Worker {
  const fromSource = import.meta.url.endsWith('.ts');
  const first = fromSource
    ? new URL('../../scripts/thread-from-source.js', import.meta.url)
    : entry;
  const workerData = { ...data, entry: entry.href };
  return new Worker(first, { workerData, resourceLimits, execArgv: [] });
}

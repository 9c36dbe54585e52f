import { startWorker } from '../../base/start-worker.js';
import { deserializeError, type ThreadMessage, type ThreadCall } from './thread-messages.js';

export interface ThreadContext<Progress = unknown> {
  report(this: void, progress: Progress): void;
  signal: AbortSignal;
}

/** It shares nothing with its caller: it opens the database by its URL, and closes it again. */
export type ThreadFunction<Input = unknown, Result = unknown, Progress = unknown> = (
  input: Input,
  context: ThreadContext<Progress>,
) => Promise<Result>;

interface ThreadOptions<Progress> {
  onProgress?: (progress: Progress) => void;
  /** Passed on to the function, which stops where it safely can. */
  signal?: AbortSignal;
}

const ENTRY = new URL('thread-entry.js', import.meta.url);
// Under smaller limits V8 collects sooner, which costs little speed and saves tens of megabytes.
const LIMITS = { maxYoungGenerationSizeMb: 8, maxOldGenerationSizeMb: 1000 };

/**
 * Calls a module's exported `ThreadFunction` in a new worker thread, off the main event loop.
 *
 *     await runInThread<Input, Summary>(new URL('work.js', import.meta.url), 'work', input);
 */
export async function runInThread<Input, Result, Progress = unknown>(
  module: URL,
  name: string,
  input: Input,
  { onProgress, signal }: ThreadOptions<Progress> = {},
): Promise<Result> {
  signal?.throwIfAborted();
  const worker = startWorker(
    ENTRY,
    { module: module.href, name, input } satisfies ThreadCall,
    LIMITS,
  );
  const abort = () => worker.postMessage('abort');
  signal?.addEventListener('abort', abort);
  try {
    return await new Promise<Result>((resolve, reject) => {
      worker.on('message', (message: ThreadMessage) => {
        if ('progress' in message) onProgress?.(message.progress as Progress);
        else if ('error' in message) reject(deserializeError(message.error));
        else resolve(message.result as Result);
      });
      worker.on('error', reject);
      worker.on('exit', (code) => reject(new Error(`${name} ended early, with code ${code}.`)));
    });
  } finally {
    signal?.removeEventListener('abort', abort);
    await worker.terminate();
  }
}

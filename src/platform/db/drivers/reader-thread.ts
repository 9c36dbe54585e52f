import type { Worker } from 'node:worker_threads';
import { startWorker } from '../../../base/start-worker.js';
import type { Result, Value } from './driver.js';

/** A thread with a connection of its own. It starts when it is needed, and ends when it is idle. */
export interface ReaderThread {
  /** Nothing if that failed. The caller then asks for itself, and so gets the real error. */
  read(sql: string, values?: Value[]): Promise<Result | undefined>;
  close(): Promise<void>;
}

interface Running {
  worker: Worker;
  /** Oldest first, as the answers come. */
  asked: ((result: Result | undefined) => void)[];
  exited: Promise<void>;
}

const ENTRY = new URL('reader-thread-entry.js', import.meta.url);

export function createReaderThread(file: string, idleMs: number): ReaderThread {
  let running: Running | undefined;
  let idle: NodeJS.Timeout | undefined;

  function start(): Running {
    const worker = startWorker(ENTRY, { file }, { maxYoungGenerationSizeMb: 8 });
    const asked: Running['asked'] = [];
    worker.on('message', (result: Result | undefined) => {
      asked.shift()?.(result);
      if (asked.length > 0 || running?.worker !== worker) return;
      worker.unref();
      idle = setTimeout(() => void close(), idleMs).unref();
    });
    // `exit` follows.
    worker.on('error', () => undefined);
    const exited = new Promise<void>((resolve) => {
      worker.on('exit', () => {
        if (running?.worker === worker) running = undefined;
        for (const answer of asked.splice(0)) answer(undefined);
        resolve();
      });
    });
    return { worker, asked, exited };
  }

  async function close(): Promise<void> {
    clearTimeout(idle);
    if (!running) return;
    const { worker, exited } = running;
    running = undefined;
    worker.ref();
    worker.postMessage(null);
    await exited;
  }

  return {
    close,
    read(sql, values) {
      clearTimeout(idle);
      const { worker, asked } = (running ??= start());
      worker.ref();
      worker.postMessage({ sql, values });
      return new Promise((resolve) => asked.push(resolve));
    },
  };
}

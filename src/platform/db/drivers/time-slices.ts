import { setImmediate } from 'node:timers';

const SLICE_MS = 2;

/**
 * SQLite answers synchronously, so a long run of quick queries would never let another request in.
 * This gives a function to call before each: once a run has had its slice, it waits in a queue, of
 * which the event loop serves one in each iteration.
 */
export function createTimeSlices(sliceMs = SLICE_MS): () => Promise<void> | undefined {
  const waiting: (() => void)[] = [];
  let began: number | undefined;

  function elapsed(): number {
    const now = performance.now();
    // Within promises, this runs when none is left to go on.
    if (began === undefined) process.nextTick(() => (began = undefined));
    return now - (began ??= now);
  }

  function resumeOne(): void {
    waiting.shift()?.();
    if (waiting.length > 0) setImmediate(resumeOne);
  }

  async function wait(): Promise<void> {
    await new Promise<void>((resume) => {
      if (waiting.push(resume) === 1) setImmediate(resumeOne);
    });
    elapsed();
  }

  return () => (elapsed() < sliceMs ? undefined : wait());
}

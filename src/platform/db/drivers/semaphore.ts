import { DatabaseUnavailable } from '../errors.js';

export interface Semaphore {
  acquire(): Promise<void>;
  release(): void;
}

/** Has `size` permits, given first come, first served. A wait longer than `waitMs` fails. */
export function createSemaphore(size: number, waitMs: number, timeoutMessage: string): Semaphore {
  const waiting = new Set<() => void>();
  let free = size;

  async function acquire(): Promise<void> {
    if (free > 0) {
      free -= 1;
      return;
    }
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        waiting.delete(enter);
        reject(new DatabaseUnavailable(timeoutMessage));
      }, waitMs);
      const enter = () => {
        clearTimeout(timer);
        resolve();
      };
      waiting.add(enter);
    });
  }

  function release(): void {
    const [next] = waiting;
    if (next) {
      waiting.delete(next);
      next();
    } else {
      free += 1;
    }
  }

  return { acquire, release };
}

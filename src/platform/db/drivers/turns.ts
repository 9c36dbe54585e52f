import { DatabaseUnavailable } from '../errors.js';

export interface Turns {
  take(): Promise<void>;
  give(): void;
}

/** Lets `size` callers in at a time, in the order that they came. */
export function createTurns(size: number, waitMs: number, tooLong: string): Turns {
  const waiting = new Set<() => void>();
  let free = size;

  async function take(): Promise<void> {
    if (free > 0) {
      free -= 1;
      return;
    }
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        waiting.delete(enter);
        reject(new DatabaseUnavailable(tooLong));
      }, waitMs);
      const enter = () => {
        clearTimeout(timer);
        resolve();
      };
      waiting.add(enter);
    });
  }

  function give(): void {
    const [next] = waiting;
    if (next) {
      waiting.delete(next);
      next();
    } else {
      free += 1;
    }
  }

  return { take, give };
}

import { setTimeout } from 'node:timers/promises';
import { DatabaseUnavailable, Deadlock } from './errors.js';

const ATTEMPTS = 16;
const LONGEST_PAUSE_MS = 200;

export async function retryingDeadlocks<T>(work: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (cause) {
      if (!(cause instanceof Deadlock)) throw cause;
      if (attempt === ATTEMPTS) {
        const message = `The change ran into other changes ${ATTEMPTS} times in a row.`;
        throw new DatabaseUnavailable(message, { cause });
      }
      // Backoff with jitter, so that the two transactions do not collide again.
      await setTimeout(Math.random() * Math.min(2 ** (attempt + 1), LONGEST_PAUSE_MS));
    }
  }
}

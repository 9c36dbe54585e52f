import cluster from 'node:cluster';
import { SECOND } from '../../base/clock.js';

/** How long requests and jobs have to end. */
export const DRAIN_MS = 7 * SECOND;
/** After this, whatever still holds the process is given up. */
export const GIVE_UP_MS = DRAIN_MS + SECOND;
/** After this, the primary kills a worker. Docker would kill them all after 10 seconds. */
export const KILL_MS = GIVE_UP_MS + SECOND;

/** From the primary to a worker. On Windows a signal would end it at once. */
export const STOP = 'stop';

/** A second signal changes nothing: Ctrl+C arrives from the terminal, and again from npm or the primary. */
export function stopRequested(): Promise<unknown> {
  return new Promise((resolve) => {
    process.on('SIGINT', resolve).on('SIGTERM', resolve);
    cluster.worker?.on('message', (message) => message === STOP && resolve(message));
  });
}

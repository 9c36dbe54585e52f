import { constants, getPriority, setPriority } from 'node:os';

const LOW = constants.priority.PRIORITY_BELOW_NORMAL;

/** Below the thread that serves pages. Only Linux sets a priority for one thread, not the process. */
export function lowerThreadPriority(): void {
  if (process.platform === 'linux' && getPriority() < LOW) setPriority(LOW);
}

import { setImmediate, setTimeout } from 'node:timers/promises';
import { MINUTE, type Clock } from '../../base/clock.js';
import type { ActivityStore } from './store.js';

/** How much one transaction of a long job takes on. */
export interface TurnSizes {
  usual: number;
  /** About as long as a loan takes. */
  besideDesk: number;
}

/** A long job calls this before each transaction. It lets others go first, and gives the size. */
export type Pace = (sizes: TurnSizes, signal?: AbortSignal) => Promise<number>;

const DESK_BUSY_FOR = MINUTE;
/** Long enough for all the steps of a scan. */
const REST_MS = 25;

/** It asks the database about the desk, since the job may run in another thread or process. */
export function createPace(store: ActivityStore, clock: Clock): Pace {
  return async ({ usual, besideDesk }, signal) => {
    const now = clock.now();
    const isDeskBusy = await store.hasAny('loan', now - DESK_BUSY_FOR, now + DESK_BUSY_FOR);
    await (isDeskBusy ? setTimeout(REST_MS) : setImmediate());
    signal?.throwIfAborted();
    return isDeskBusy ? besideDesk : usual;
  };
}

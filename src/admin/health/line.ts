import type { ServerResponse } from 'node:http';

/** More than one browser asks for at once, so a lone user is never refused on a slow machine. */
export const ALWAYS_ROOM_FOR = 64;
/** How long to work before looking for new arrivals. */
const SLICE_MS = 10;
/** How many new connections to accept before working again. */
const ACCEPTED_IN_A_ROW = 64;

interface LineOptions {
  /** How many requests may be worked on together. */
  atOnce: number;
  /** Once the first in line has waited this long, the line is cut short. */
  patienceMs: number;
  start(this: void, response: ServerResponse): void;
  refuse(this: void, response: ServerResponse): void;
}

export interface Line {
  join(response: ServerResponse): void;
  noteConnection(): void;
  waiting(): number;
  /** The requests that have been started, and have not ended. */
  started: ReadonlySet<ServerResponse>;
}

/**
 * Where requests wait. SQLite answers without ever yielding, so they would otherwise wait unseen in
 * the system's buffers. Working in slices keeps the event loop turning, which brings them here.
 */
export function createLine({ atOnce, patienceMs, start, refuse }: LineOptions): Line {
  const waiting: { response: ServerResponse; since: number }[] = [];
  const started = new Set<ServerResponse>();
  let turnBegan: number | undefined;
  let hasAccepted = false;
  let isAccepting = false;
  let accepted = 0;
  let workedUntil = 0;
  let recheck: NodeJS.Timeout | undefined;

  function forget(this: ServerResponse): void {
    started.delete(this);
  }

  function begin(response: ServerResponse): void {
    started.add(response.on('close', forget));
    start(response);
  }

  /** A slow upload or download waits for its client, and takes nobody's place. */
  function isFull(): boolean {
    if (started.size < atOnce) return false;
    let working = 0;
    for (const response of started) {
      const { req, headersSent } = response;
      // A pipelined request gets no `close` when its client leaves.
      if (req.socket?.destroyed) started.delete(response);
      else if (req.complete && !headersSent && ++working === atOnce) return true;
    }
    return false;
  }

  /** Node accepts one connection in a turn, so a backlog of them needs some turns with no work. */
  const givesWay = (): boolean => isAccepting && accepted < ACCEPTED_IN_A_ROW;

  function watchTurn(now: number): number {
    if (turnBegan === undefined) setImmediate(endTurn);
    return (turnBegan ??= now);
  }

  function endTurn(): void {
    const now = performance.now();
    turnBegan = undefined;
    isAccepting = hasAccepted;
    hasAccepted = false;

    if (now - (waiting[0]?.since ?? now) > patienceMs) {
      for (const { response } of waiting.splice(ALWAYS_ROOM_FOR)) refuse(response);
    }
    if (givesWay()) return void watchTurn(now);
    accepted = 0;
    if (waiting.length === 0) return;
    if (isFull()) return recheckSoon();

    scheduleSlice();
    watchTurn(now);
  }

  /** Each in a callback of its own, so that its promises run before the time is checked again. */
  function scheduleSlice(): void {
    const idleSince = Math.max(workedUntil, waiting[0]?.since ?? 0);
    let sliceEnd: number | undefined;
    function startNext(): void {
      const now = performance.now();
      // As long as accepting and refusing took, so that a flood leaves half the time for work.
      sliceEnd ??= now + Math.max(SLICE_MS, now - idleSince);
      const next = now < sliceEnd && !isFull() && waiting.shift()?.response;
      if (next && !next.req.destroyed) begin(next);
    }
    for (let count = Math.min(waiting.length, atOnce); count > 0; count--) setImmediate(startNext);
    setImmediate(() => (workedUntil = performance.now()));
  }

  function recheckSoon(): void {
    recheck ??= setTimeout(() => {
      recheck = undefined;
      watchTurn(performance.now());
    }, 1);
  }

  return {
    started,
    waiting: () => waiting.length,

    join(response) {
      const now = performance.now();
      const hasTime = now - watchTurn(now) < SLICE_MS && !givesWay();
      if (hasTime && waiting.length === 0 && !isFull()) begin(response);
      else waiting.push({ response, since: now });
    },

    noteConnection() {
      hasAccepted = isAccepting = true;
      accepted += 1;
      watchTurn(performance.now());
    },
  };
}

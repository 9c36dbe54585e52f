// SQLite answers synchronously, so under load the backlog would sit in the kernel's socket buffers,
// where it can be neither measured nor refused. Starting requests in time slices keeps the event
// loop polling, which moves the backlog into this queue.
import type { ServerResponse } from 'node:http';

/** More than one browser asks for at once, so a lone user is never refused on a slow machine. */
export const NEVER_REFUSED = 64;
/** How long to go on starting requests before the event loop polls again. */
const SLICE_MS = 10;
/** How many new connections to accept before the next slice. */
const MAX_ACCEPTS_IN_A_ROW = 64;

export interface QueueLimits {
  concurrency: number;
  /** Once the oldest request has waited this long, all but the first NEVER_REFUSED are refused. */
  maxWaitMs: number;
}

export interface QueuedRequest {
  response: ServerResponse;
  start(): void;
  refuse(): void;
}

export interface RequestQueue {
  add(request: QueuedRequest): void;
  /** To be called for each connection that the server accepts. */
  noteConnection(): void;
  length(): number;
  /** The requests that have been started, and have not ended. */
  inProgress: ReadonlySet<ServerResponse>;
}

/** A first-in, first-out queue with a concurrency limit and load shedding. */
export function createRequestQueue({ concurrency, maxWaitMs }: QueueLimits): RequestQueue {
  const queue: { request: QueuedRequest; since: number }[] = [];
  const inProgress = new Set<ServerResponse>();
  /** Set while `afterPoll` is scheduled for this iteration of the event loop. */
  let iterationBegan: number | undefined;
  let lastSliceEnded = 0;
  let retry: NodeJS.Timeout | undefined;
  const accepts = { inThisIteration: false, inLastIteration: false, sinceLastSlice: 0 };

  function start(request: QueuedRequest): void {
    const { response } = request;
    inProgress.add(response.on('close', () => inProgress.delete(response)));
    request.start();
  }

  /** A slow upload or download waits for its client, and does not count towards the limit. */
  function isFull(): boolean {
    if (inProgress.size < concurrency) return false;
    let working = 0;
    for (const response of inProgress) {
      const { req, headersSent } = response;
      // A pipelined request gets no `close` when its client leaves.
      if (req.socket?.destroyed) inProgress.delete(response);
      else if (req.complete && !headersSent && ++working === concurrency) return true;
    }
    return false;
  }

  /** Node accepts one connection per iteration, so emptying the listen backlog takes idle ones. */
  function isAccepting(): boolean {
    const isRecent = accepts.inThisIteration || accepts.inLastIteration;
    return isRecent && accepts.sinceLastSlice < MAX_ACCEPTS_IN_A_ROW;
  }

  /** Has `afterPoll` run once in this iteration, and gives the time of the first call in it. */
  function schedule(now = performance.now()): number {
    if (iterationBegan === undefined) setImmediate(afterPoll);
    return (iterationBegan ??= now);
  }

  function afterPoll(): void {
    iterationBegan = undefined;
    accepts.inLastIteration = accepts.inThisIteration;
    accepts.inThisIteration = false;

    shedLoad();
    if (isAccepting()) return void schedule();
    accepts.sinceLastSlice = 0;
    if (queue.length === 0) return;
    if (isFull()) return retrySoon();

    scheduleSlice();
    schedule();
  }

  function shedLoad(): void {
    const [oldest] = queue;
    if (!oldest || performance.now() - oldest.since <= maxWaitMs) return;
    for (const { request } of queue.splice(NEVER_REFUSED)) request.refuse();
  }

  function scheduleSlice(): void {
    const pausedSince = Math.max(lastSliceEnded, queue[0]?.since ?? 0);
    let deadline: number | undefined;
    function startNext(): void {
      const now = performance.now();
      // As long as accepting and refusing took, so that a flood leaves half the time for work.
      deadline ??= now + Math.max(SLICE_MS, now - pausedSince);
      if (now >= deadline || isFull()) return;
      const request = queue.shift()?.request;
      if (request && !request.response.req.destroyed) start(request);
    }
    // One callback each, so that a request's microtasks run before the time is checked again.
    for (let left = Math.min(queue.length, concurrency); left > 0; left--) setImmediate(startNext);
    setImmediate(() => (lastSliceEnded = performance.now()));
  }

  function retrySoon(): void {
    retry ??= setTimeout(() => {
      retry = undefined;
      schedule();
    }, 1);
  }

  return {
    inProgress,
    length: () => queue.length,

    add(request) {
      const now = performance.now();
      const hasTime = now - schedule(now) < SLICE_MS && !isAccepting();
      if (hasTime && queue.length === 0 && !isFull()) start(request);
      else queue.push({ request, since: now });
    },

    noteConnection() {
      accepts.inThisIteration = true;
      accepts.sinceLastSlice += 1;
      schedule();
    },
  };
}

import { Server as NetServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { SECOND } from '../../base/clock.js';
import { createRequestQueue, type QueueLimits, type RequestQueue } from './request-queue.js';

const PAGES: QueueLimits = { concurrency: 128, maxWaitMs: SECOND };
// Hashing is slow on purpose. In a queue of their own, sign-ins keep no page waiting.
const PASSWORDS: QueueLimits = { concurrency: 8, maxWaitMs: 3 * SECOND };
const TAKES_PASSWORD = /^\/(login|register)\/?(\?|$)/;
const IS_PROBE = /^\/(healthz|metrics)\b/;
/** Also the time that a request has to arrive, if it was sent just before the draining began. */
const DRAIN_STEP_MS = 100;

export interface Traffic {
  counts(this: void): { started: number; waiting: number; refused: number };
  isDraining(): boolean;
  /** Takes no new connection, and lets requests end. Gives the number cut off at the deadline. */
  drain(deadlineMs: number): Promise<number>;
}

declare module 'fastify' {
  interface FastifyInstance {
    traffic: Traffic;
  }
  interface FastifyRequest {
    /** When it left the request queue, by `performance.now()`. Null if it was refused there. */
    startedAt: number | null;
  }
}

/** Load shedding and draining. Add it before other hooks, so that a refusal costs no query. */
export function controlTraffic(app: FastifyInstance, busyText: string): void {
  const { server } = app;
  const pages = createRequestQueue(PAGES);
  const passwords = createRequestQueue(PASSWORDS);
  let isDraining = false;
  let refused = 0;

  function queueFor({ method, url }: FastifyRequest): RequestQueue | undefined {
    if (method === 'POST') return TAKES_PASSWORD.test(url) ? passwords : pages;
    return IS_PROBE.test(url) ? undefined : pages;
  }

  function refuse(reply: FastifyReply): void {
    refused += 1;
    // The `onSend` hooks count on the guard, which has not run.
    reply.hijack().raw.writeHead(503, {
      'content-type': 'text/plain; charset=utf-8',
      'cache-control': 'no-store',
      'retry-after': '5',
    });
    reply.raw.end(busyText);
  }

  app.decorateRequest('startedAt', null);
  app.addHook('onRequest', (request, reply, done) => {
    function start(): void {
      request.startedAt = performance.now();
      if (isDraining) reply.raw.shouldKeepAlive = false;
      done();
    }
    const queue = queueFor(request);
    if (queue) queue.add({ response: reply.raw, start, refuse: () => refuse(reply) });
    else start();
  });

  // Both queues pause, or each new connection would wait for a slice of the other's work.
  server.on('connection', () => {
    pages.noteConnection();
    passwords.noteConnection();
  });

  const started = (): number => pages.inProgress.size + passwords.inProgress.size;
  const waiting = (): number => pages.length() + passwords.length();

  async function drain(deadlineMs: number): Promise<number> {
    isDraining = true;
    for (const response of [...pages.inProgress, ...passwords.inProgress]) {
      if (!response.headersSent) response.shouldKeepAlive = false;
    }
    // The HTTP server's own `close` would also drop a connection whose request is on its way.
    if (server.listening) NetServer.prototype.close.call(server);

    const deadline = performance.now() + deadlineMs;
    do await setTimeout(DRAIN_STEP_MS);
    while (started() + waiting() > 0 && performance.now() < deadline);

    const cutOff = started() + waiting();
    server.closeAllConnections();
    return cutOff;
  }

  app.decorate('traffic', {
    counts: () => ({ started: started(), waiting: waiting(), refused }),
    isDraining: () => isDraining,
    drain,
  });
}

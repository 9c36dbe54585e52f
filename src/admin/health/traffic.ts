import type { IncomingMessage, RequestListener, Server, ServerResponse } from 'node:http';
import { Server as NetServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { SECOND } from '../../base/clock.js';
import type { Site } from '../../base/site.js';
import { createLine } from './line.js';

const PAGES = { atOnce: 128, patienceMs: SECOND };
// Hashing is slow on purpose. In a line of their own, sign-ins keep no page waiting.
const PASSWORDS = { atOnce: 8, patienceMs: 3 * SECOND };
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

/** Stands before the server's own listener, so that a refusal costs no session look-up. */
export function controlTraffic(server: Server, site: Site, busyText: string): Traffic {
  const [handle] = server.listeners('request') as [RequestListener];
  let isDraining = false;
  let refused = 0;

  function start(response: ServerResponse): void {
    if (isDraining) response.shouldKeepAlive = false;
    handle(response.req, response);
  }

  function refuse(response: ServerResponse): void {
    refused += 1;
    response.writeHead(503, {
      'content-type': 'text/plain; charset=utf-8',
      'cache-control': 'no-store',
      'retry-after': '5',
    });
    response.end(busyText);
  }

  const pages = createLine({ ...PAGES, start, refuse });
  const passwords = createLine({ ...PASSWORDS, start, refuse });

  function admit({ method, url = '/' }: IncomingMessage, response: ServerResponse): void {
    const path = site.pathOf(url);
    if (method === 'POST') (TAKES_PASSWORD.test(path) ? passwords : pages).join(response);
    else if (IS_PROBE.test(path)) start(response);
    else pages.join(response);
  }

  server.off('request', handle).on('request', admit);
  // Both give way, or pages would wait behind a turn of sign-ins for each new connection.
  for (const line of [pages, passwords]) server.on('connection', () => line.noteConnection());

  const started = (): number => pages.started.size + passwords.started.size;
  const waiting = (): number => pages.waiting() + passwords.waiting();

  return {
    counts: () => ({ started: started(), waiting: waiting(), refused }),
    isDraining: () => isDraining,

    async drain(deadlineMs) {
      isDraining = true;
      for (const response of [...pages.started, ...passwords.started]) {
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
    },
  };
}

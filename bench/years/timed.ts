import { Agent, request } from 'node:http';
import type { Client } from '../site/client.js';

// Node's own client: `fetch` takes about as long as a quick page does.
const agent = new Agent({ keepAlive: true });

export interface Timed {
  ms: number;
  status: number;
  location?: string;
}

/** A GET, or with a form a POST, until its last byte. */
export function timed({ server, headers }: Client, path: string, form?: Record<string, string>) {
  const start = performance.now();
  const posted = form && { 'Content-Type': 'application/x-www-form-urlencoded' };
  const options = { agent, method: form ? 'POST' : 'GET', headers: { ...headers, ...posted } };
  return new Promise<Timed>((resolve, reject) => {
    request(server.url + path, options, (answer) => {
      const {
        statusCode: status = 0,
        headers: { location },
      } = answer;
      answer.resume().on('end', () => resolve({ ms: performance.now() - start, status, location }));
    })
      .on('error', reject)
      .end(form && String(new URLSearchParams(form)));
  });
}

import { fork } from 'node:child_process';
import { alternate, median, ratios } from '../rounds.js';
import { requestsPerSecond } from '../wrk.js';

const ROUNDS = 15;

async function start(way: string, folder: string): Promise<{ url: string; stop(): void }> {
  const server = fork(new URL('server.ts', import.meta.url), [way, folder]);
  const url = await new Promise<string>((resolve, reject) => {
    server.once('message', resolve);
    server.once('exit', () => reject(new Error(`The ${way} server stopped.`)));
  });
  return { url, stop: () => server.disconnect() };
}

export async function compareServing(folder: string): Promise<undefined> {
  console.log("\nRequests a second, against @fastify/view's layout (no target)");
  const layout = await start('layout', folder);
  const decorated = await start('decorated', folder);
  const rows = [];
  try {
    for (const path of ['/20', '/200']) {
      const expected = await (await fetch(layout.url + path)).text();
      const actual = await (await fetch(decorated.url + path)).text();
      if (actual !== expected) throw new Error('The two servers send different pages.');

      const contenders = (seconds: number) => ({
        layout: () => requestsPerSecond(layout.url + path, { seconds }),
        decorated: () => requestsPerSecond(decorated.url + path, { seconds }),
      });
      await alternate(1, contenders(2));
      const rates = await alternate(ROUNDS, contenders(1));
      const shares = ratios(rates.decorated, rates.layout);
      rows.push({
        page: `${Math.round(actual.length / 1000)} KB`,
        layout: Math.round(median(rates.layout)),
        decorated: Math.round(median(rates.decorated)),
        ratio: Number(median(shares).toFixed(3)),
        rounds: `${Math.min(...shares).toFixed(2)} to ${Math.max(...shares).toFixed(2)}`,
      });
    }
  } finally {
    layout.stop();
    decorated.stop();
  }
  console.table(rows);
}

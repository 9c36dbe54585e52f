import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { get, request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runCommand, startServer } from '../../../test/support/command.js';
import { testFolder } from '../../../test/support/folders.js';

const METRICS_TOKEN = 'a token of some length';
const SLOW = 120_000;
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 100 });

async function start(WORKERS: string) {
  const env = { DATA_DIR: testFolder(), WORKERS, METRICS_TOKEN };
  const server = await startServer(env, /code=\S+\n/);
  onTestFinished(() => server.stop('SIGKILL'));

  /** On a new connection, which any worker may take. */
  async function read(path: string) {
    const options = { agent: false, headers: { authorization: `Bearer ${METRICS_TOKEN}` } };
    return text((await once(get(server.url + path, options), 'response'))[0]);
  }
  async function metric(pattern: string) {
    const lines = (await read('/metrics')).matchAll(new RegExp(`^${pattern}.* (\\S+)$`, 'gm'));
    return [...lines].map(([, value]) => Number(value));
  }
  const workers = () => String(execFileSync('pgrep', ['-P', `${server.pid}`])).match(/\d+/g);
  return { ...server, env, read, metric, workers };
}

test.each(['1', '2'])(
  'with WORKERS=%s, SIGTERM lets a form that is half sent be answered',
  async (count) => {
    const server = await start(count);
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    const form = request(`${server.url}/login`, { method: 'POST', headers });
    form.write('screenName=ann');
    await eventually(async () =>
      expect(await server.metric('dustjacket_requests_in_progress')).toContain(1),
    );

    const stopped = server.stop();
    await eventually(() => expect(server.read('/healthz')).rejects.toThrow('ECONNREFUSED'));
    const [response] = await once(form.end('&password=wrong'), 'response');
    expect(response.resume().statusCode).toBe(422);
    expect(await stopped).toBe(0);
    expect(server.output()).not.toContain('"level"');
  },
  SLOW,
);

test(
  'workers share a port, a setup link and their metrics, are replaced, and end with the primary',
  async () => {
    const server = await start('2');
    expect(server.output().match(/running at|code=/g)).toHaveLength(2);
    await Promise.all(Array.from({ length: 20 }, () => server.read('/healthz/live')));
    const counts = await server.metric('\\w+_count.*/healthz/live');
    expect(counts.reduce((sum, count) => sum + count)).toBe(20);
    const second = await runCommand(['serve'], { ...server.env, PORT: new URL(server.url).port });
    expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining('has this PORT') });

    // While this setting is wrong, each new worker fails as it starts.
    const settings = join(server.env.DATA_DIR, '.env');
    writeFileSync(settings, 'TIME_ZONE=nowhere');
    for (const pid of server.workers()) process.kill(Number(pid), 'SIGKILL');
    await eventually(() => expect(server.output()).toContain('"cause":2,"pauseMs":500'));
    writeFileSync(settings, '');
    await eventually(async () => expect(await server.metric('process_start')).toHaveLength(2));

    // The output closes only when the workers, which share it, have ended too.
    await server.stop('SIGKILL');
    await expect(server.read('/healthz')).rejects.toThrow('ECONNREFUSED');
  },
  SLOW,
);

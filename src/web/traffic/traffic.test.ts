import { once } from 'node:events';
import { Agent, request, type RequestListener } from 'node:http';
import { connect } from 'node:net';
import { fastify } from 'fastify';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createSite } from '../../base/site.js';
import { NEVER_REFUSED } from './request-queue.js';
import { controlTraffic } from './traffic.js';

const block = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const times = <T>(length: number, make: () => T) => Array.from({ length }, make);
const eventually = (check: () => unknown) => vi.waitFor(check, 20_000);

async function serve(handle: RequestListener) {
  const site = createSite(new URL('http://a.test/library'));
  const app = fastify({ rewriteUrl: ({ url }) => site.pathOf(url) });
  controlTraffic(app, 'Busy');
  app.all('/*', (request, reply) => void handle(request.raw, reply.hijack().raw));
  await app.listen({ host: '127.0.0.1', port: 0 });
  const { traffic } = app;
  const { port } = app.server.address();
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => traffic.drain(0));

  const open = (path: string, method = 'GET') =>
    request({ host: '127.0.0.1', port, agent, method, path: `/library${path}` });
  async function ask(path = '/', method = 'GET') {
    const [response] = await once(open(path, method).end(), 'response');
    await once(response.resume(), 'end');
    return { status: response.statusCode, ...response.headers };
  }
  return { traffic, port, open, ask };
}

/** A server that answers nothing but `/quick` and probes until `release` is called. */
async function serveHeld() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const server = await serve(async ({ url }, response) => {
    if (!/quick|healthz/.test(url)) await released;
    response.end();
  });
  return { ...server, release };
}

test('a crowd that waits behind synchronous work is refused, and served again afterwards', async () => {
  let served = 0;
  const { ask, traffic } = await serve((_request, response) => {
    if (traffic.counts().refused === 0) block(20);
    served += 1;
    response.end();
  });
  const refusals = (await Promise.all(times(400, () => ask()))).filter(
    ({ status }) => status !== 200,
  );

  expect(refusals[0]).toMatchObject({ status: 503, 'retry-after': '5' });
  expect(refusals).toHaveLength(400 - served);
  expect(traffic.counts().refused).toBe(refusals.length);
  expect((await ask()).status).toBe(200);
});

test('one browser’s requests are never refused, however long the machine stalls', async () => {
  let served = 0;
  const { ask } = await serve((_request, response) => {
    if (++served === 2) block(1200);
    response.end();
  });
  const answers = await Promise.all(times(NEVER_REFUSED, () => ask()));
  expect(answers.filter(({ status }) => status !== 200)).toEqual([]);
});

test('behind a slow database the queue stays short, and probes are still answered', async () => {
  const { ask, traffic, release } = await serveHeld();
  const answers = times(250, () => ask());
  await eventually(() =>
    expect(traffic.counts()).toEqual({ started: 128, waiting: 64, refused: 58 }),
  );
  expect((await ask('/healthz')).status).toBe(200);

  release();
  expect((await Promise.all(answers)).filter(({ status }) => status === 200)).toHaveLength(192);
});

test('a rush of sign-ins is cut short, and keeps no page waiting', async () => {
  const { ask, traffic, release } = await serveHeld();
  const answers = times(200, () => ask('/login', 'POST'));
  await eventually(() => expect(traffic.counts().refused).toBe(200 - 8 - 64));
  expect((await ask('/quick')).status).toBe(200);
  release();
  await Promise.all(answers);
});

test('slow uploads take nobody’s place, and are cut off at the deadline', async () => {
  const { ask, open, traffic } = await serveHeld();
  for (const upload of times(150, () => open('/books', 'POST'))) {
    upload
      .on('error', () => {})
      .setHeader('content-type', 'text/plain')
      .write('title=');
  }
  await eventually(() => expect(traffic.counts().started).toBe(150));
  expect((await ask('/quick')).status).toBe(200);
  expect(await traffic.drain(200)).toBe(150);
});

test('draining lets a request end, takes no new connection, and waits for no idle one', async () => {
  const { ask, port, traffic, release } = await serveHeld();
  const slow = ask();
  await ask('/quick');
  const silent = connect(port, '127.0.0.1');
  await once(silent, 'connect');
  await eventually(() => expect(traffic.counts().started).toBe(1));

  const drained = traffic.drain(3_600_000);
  await expect(once(connect(port, '127.0.0.1'), 'connect')).rejects.toThrow('ECONNREFUSED');
  silent.on('error', () => {});
  release();
  expect(await slow).toMatchObject({ status: 200, connection: 'close' });
  expect(await drained).toBe(0);
});

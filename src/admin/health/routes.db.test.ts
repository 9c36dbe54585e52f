import { expect, test, vi } from 'vitest';
import { testSite } from '../../../test/support/library.js';
import { openDatabase } from '../../platform/db/open.js';
import { loadMessages } from '../../platform/messages/translator.js';
import { allow } from '../../web/guard.js';
import { createDatabaseCheck } from './service.js';

const METRICS_TOKEN = 'a token of some length';

test('a server that drains is live, but no longer ready', async () => {
  const { app, visitor } = await testSite();
  const before = await visitor.get('/healthz');
  expect([before.status, before.json().ready]).toEqual([200, true]);

  await app.traffic.drain(0);
  const after = await visitor.get('/healthz');
  expect(after.status).toBe(503);
  expect(after.json()).toEqual({ live: true, ready: false, database: true, draining: true });
  expect((await visitor.get('/healthz/live')).status).toBe(200);
});

test('a database that has gone fails the check', async () => {
  const { settings } = await testSite();
  const db = await openDatabase({ url: settings.DATABASE_URL });
  const answers = createDatabaseCheck(db);
  expect(await answers()).toBe(true);
  await db.close();
  expect(await answers()).toBe(false);
});

test('there are no metrics without a token in the settings', async () => {
  const { visitor } = await testSite();
  expect((await visitor.get('/metrics', { authorization: 'Bearer ' })).status).toBe(404);
});

test('metrics need the token, and count requests by route, never by address', async () => {
  const { visitor, signedIn } = await testSite({ METRICS_TOKEN });
  const admin = await signedIn('admin');
  expect((await admin.get('/metrics')).status).toBe(401);
  expect((await visitor.get('/metrics', { authorization: 'Bearer wrong' })).status).toBe(401);
  for (const path of ['/books/71', '/books/72', '/secret-place']) await admin.get(path);

  const { body, headers } = await visitor.get('/metrics', {
    authorization: `Bearer ${METRICS_TOKEN}`,
  });
  expect(headers['content-type']).toContain('text/plain; version=0.0.4');
  expect(body).toMatch(/_count\{method="GET",route="\/books\/:id",status="404",worker="1"\} 2\n/);
  expect(body).toContain('dustjacket_database_up{worker="1"} 1\n');
  expect(body).not.toContain('secret-place');
});

test('a request that is refused for overload is counted as that, and is not timed', async () => {
  const { app, visitor } = await testSite({ METRICS_TOKEN });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  app.get('/held', allow('asset'), async () => released);
  const address = await app.listen({ host: '127.0.0.1', port: 0 });

  const answers = Array.from({ length: 200 }, () => fetch(`${address}/held`));
  await vi.waitFor(() => expect(app.traffic.counts().refused).toBe(8), 20_000);
  const { body } = await visitor.get('/metrics', { authorization: `Bearer ${METRICS_TOKEN}` });
  release('Done');
  const refusal = (await Promise.all(answers)).find(({ status }) => status === 503);

  expect(refusal.headers.get('retry-after')).toBe('5');
  expect(await refusal.text()).toBe(loadMessages()('health.busy'));
  expect(body).toContain('dustjacket_requests_refused_total{worker="1"} 8\n');
  expect(body).not.toContain('status="503"');
  await app.traffic.drain(0);
});

// Walks the whole route table, so a new route is checked without anyone remembering to.
import { expect, onTestFinished, test, vi } from 'vitest';
import { testSite } from '../../test/support/library.js';
import { stationAt } from '../../test/support/station.js';
import { OPERATOR } from '../base/access.js';

const OPEN = ['asset', 'anyone'];
const MAY_USE = {
  visitor: [...OPEN, 'reader'],
  'visitor to a closed catalogue': OPEN,
  member: [...OPEN, 'reader', 'member'],
  librarian: [...OPEN, 'reader', 'member', 'librarian'],
  admin: [...OPEN, 'reader', 'member', 'librarian', 'admin'],
  station: ['asset', 'station'],
};

// Each has a guard of its own (a password, a code, a ticket, a throttle), or only sets a cookie.
const WRITES_OPEN_TO_VISITORS = [
  '/handoff',
  '/language',
  '/login',
  '/login/forgotten',
  '/login/reset',
  '/login/two-step',
  '/logout',
  '/register',
  '/setup',
  '/setup/restore',
];

// These take a question by POST too.
const READS_BY_POST = ['/oai', '/sru'];

const isWrite = ({ method, url }) =>
  !['GET', 'HEAD', 'OPTIONS'].includes(method) && !READS_BY_POST.includes(url);
const example = (url: string) => url.replace(/:\w+(\([^)]*\))?|\*/g, '1');

/** Asks for every route, and stops each request that passes the guard before its handler runs. */
async function walk(who: string) {
  const site = await testSite();
  const { app, preferences, visitor, signedIn } = site;
  app.addHook('onRequest', async (request, reply) => {
    if (request.headers['x-walk']) return reply.code(204).send();
  });
  const client = who.startsWith('visitor')
    ? visitor
    : await signedIn(who === 'station' ? 'admin' : who);
  // Not even a session that is somehow left in its browser widens a station.
  if (who === 'station') Object.assign(client.cookies, (await stationAt(site)).cookies);
  await preferences.update(OPERATOR, { isOpenToVisitors: who !== 'visitor to a closed catalogue' });

  const answers = [];
  for (const route of app.routeTable) {
    const { status, location } = await client.request({
      method: route.method,
      url: example(route.url),
      headers: { 'x-walk': 'yes' },
    });
    const isRefused = [401, 403].includes(status) || /^\/(login|station)/.test(location ?? '');
    answers.push({ ...route, outcome: isRefused ? 'refused' : status });
  }
  expect(answers.length).toBeGreaterThan(50);
  return answers;
}

test.each(Object.keys(MAY_USE))(
  'a %s reaches the routes meant for them, and no other',
  async (who) => {
    const due = ({ access }) => (MAY_USE[who].includes(access) ? 204 : 'refused');
    expect((await walk(who)).filter((answer) => answer.outcome !== due(answer))).toEqual([]);
  },
);

test('only the listed routes take a write from a visitor', async () => {
  const { app } = await testSite();
  const open = app.routeTable.filter((one) => isWrite(one) && MAY_USE.visitor.includes(one.access));
  expect(open.filter(({ url }) => !WRITES_OPEN_TO_VISITORS.includes(url))).toEqual([]);
});

test('every GET changes nothing, names its type, and lets no other origin read it', async () => {
  const { app, db, signedIn, addBook } = await testSite();
  const admin = await signedIn('admin');
  await addBook('Emma');
  const faults: string[] = [];
  let asked = '';

  const outside = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('No network'));
  onTestFinished(() => outside.mockRestore());
  onTestFinished(
    db.observe(({ sql }) => {
      if (/^(insert|update|delete)/i.test(sql)) faults.push(`${asked}: ${sql}`);
    }),
  );

  for (const { url } of app.routeTable.filter(({ method }) => method === 'GET')) {
    asked = url;
    const origin = 'https://other.example';
    const { status, headers, body } = await admin.get(example(url), { origin });
    if (headers['access-control-allow-origin']) faults.push(`${url}: open to ${origin}`);
    const type = String(headers['content-type']);
    const lacksEncoding = /^text\/|[/+]xml\b|^undefined/.test(type) && !/charset=utf-8/i.test(type);
    if (status >= 500 || (body && lacksEncoding)) faults.push(`${url}: ${status} ${type}`);
  }
  expect(faults).toEqual([]);
});

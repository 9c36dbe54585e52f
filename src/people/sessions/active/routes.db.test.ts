import { expect, test } from 'vitest';
import { PASSWORD, testSite } from '../../../../test/support/library.js';
import { anotherBrowser, whoIs } from '../../../../test/support/sign-in.js';
import { OPERATOR } from '../../../base/access.js';
import { DAY, HOUR, MINUTE } from '../../../base/clock.js';

const FIREFOX = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0';

test.each([
  { kind: 'an ordinary', more: {}, idle: 2 * HOUR, total: 12 * HOUR },
  { kind: 'a remembered', more: { rememberMe: 'on' }, idle: 14 * DAY, total: 30 * DAY },
])('$kind session ends when idle, and in any case', async ({ more, idle, total }) => {
  const site = await testSite();
  await site.addUser('ann');
  const busy = await anotherBrowser(site, 'ann', more);
  const left = await anotherBrowser(site, 'ann', more);

  for (let passed = total / 12; passed < total; passed += total / 12) {
    site.clock.advance(total / 12);
    expect(await whoIs(busy)).toBe('ann');
    if (passed <= idle) continue;
    expect(await whoIs(left)).toBeUndefined();
    expect((await busy.get('/account/sessions')).texts('strong')).toHaveLength(1);
  }
  site.clock.advance(total / 12);
  expect(await whoIs(busy)).toBeUndefined();
});

test('only a remembered session outlives the browser', async () => {
  const { addUser, visitor } = await testSite();
  await addUser('ann');
  const cookie = async (more) => {
    const answer = await visitor.post('/login', { screenName: 'ann', password: PASSWORD, ...more });
    return answer.headers['set-cookie'].find((line) => line.includes('-session'));
  };

  expect(await cookie({})).not.toMatch(/Max-Age|Expires/);
  expect(await cookie({ rememberMe: 'on' })).toContain(`Max-Age=${30 * 24 * 3600};`);
});

test('signing out ends the session on the server', async () => {
  const site = await testSite();
  const ann = await site.signedIn('member', 'ann');
  Object.assign(site.visitor.cookies, ann.cookies);
  expect(await whoIs(site.visitor)).toBe('ann');

  expect((await ann.follow(await ann.post('/logout'))).notice()).toBe('You are signed out.');
  expect(await whoIs(site.visitor)).toBeUndefined();
});

test('a new role, or a disabled or deleted account, takes effect on open sessions at once', async () => {
  const { signedIn, users } = await testSite();
  const ann = await signedIn('librarian', 'ann');
  const bob = await signedIn('member', 'bob');
  expect((await ann.get('/books/new')).status).toBe(200);

  await users.update(OPERATOR, ann.user.id, ann.user.version, { role: 'member' });
  expect((await ann.get('/books/new')).status).toBe(403);
  await users.setStatus(OPERATOR, ann.user.id, 'disabled');
  expect(await whoIs(ann)).toBeUndefined();
  await users.remove(OPERATOR, bob.user.id);
  expect(await whoIs(bob)).toBeUndefined();
});

test('knowing who asks takes one query, and a write only every ten minutes', async () => {
  const { addUser, sessions, db, clock } = await testSite();
  const { token } = await sessions.start(await addUser('ann'), {
    rememberMe: false,
    userAgent: '',
  });
  const verbs = [];
  const stop = db.observe(({ sql }) => verbs.push(sql.split(' ')[0]));

  for (const minutes of [9, 2, 2]) {
    clock.advance(minutes * MINUTE);
    await sessions.identify(token);
  }
  stop();
  expect(verbs).toEqual(['select', 'select', 'update', 'select']);
});

test('people see and end their own sessions, and nobody else’s', async () => {
  const site = await testSite();
  const ann = await site.signedIn('member', 'ann');
  const admin = await site.signedIn('admin');
  const laptop = site.newClient();
  await laptop.post('/login', { screenName: 'ann', password: PASSWORD }, { 'user-agent': FIREFOX });

  const page = await ann.get('/account/sessions');
  expect(page.texts('strong')).toEqual(['Firefox on Windows', 'Unknown browser']);
  const { action } = page.all('form').find((form) => form.text === 'Sign it out');

  await admin.post(action);
  expect(await whoIs(laptop)).toBe('ann');
  await ann.post(action);
  expect([await whoIs(laptop), await whoIs(ann)]).toEqual([undefined, 'ann']);
});

test('signing out everywhere else also shuts out a copy of this browser’s cookie', async () => {
  const site = await testSite();
  const ann = await site.signedIn('member', 'ann');
  const laptop = await anotherBrowser(site, 'ann');
  Object.assign(site.visitor.cookies, ann.cookies);

  await ann.post('/account/sessions/delete');
  const names = await Promise.all([ann, laptop, site.visitor].map(whoIs));
  expect(names).toEqual(['ann', undefined, undefined]);
});

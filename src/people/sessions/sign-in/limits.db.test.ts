import { expect, test } from 'vitest';
import { PASSWORD, testLibrary, testSite } from '../../../../test/support/library.js';
import { NEW_PASSWORD, signIn } from '../../../../test/support/sign-in.js';
import { OPERATOR } from '../../../base/access.js';
import { MINUTE } from '../../../base/clock.js';

const HOME = '192.0.2.1';
const ELSEWHERE = '198.51.100.1';
// Past the longest password nothing is hashed, which keeps hundreds of attempts quick.
const WRONG = 'x'.repeat(1025);

async function libraryWithAnn() {
  const library = await testLibrary();
  const ann = await library.addUser('ann');
  const enter = (name, password, address, browserToken?) =>
    library.sessions.signIn(name, password, {
      rememberMe: false,
      userAgent: '',
      address,
      browserToken,
    });
  const attempt = (...given) =>
    enter(...given).then(
      () => 'in',
      (error) => error.name,
    );

  async function fail(times, name, address, browserToken?) {
    for (let n = 0; n < times; n++)
      expect(await attempt(name, WRONG, address, browserToken)).toBe('Invalid');
  }
  return { ...library, ann, enter, attempt, fail };
}

test('ten wrong passwords stop that address trying that name for 15 minutes', async () => {
  const { addUser, visitor, clock } = await testSite();
  await addUser('ann');

  for (const name of ['ann', 'nobody']) {
    for (let n = 0; n < 10; n++) await signIn(visitor, n % 2 ? name : name.toUpperCase(), WRONG);
    const refused = await signIn(visitor, name);
    expect(refused.status).toBe(429);
    expect(refused.text()).toContain('Try again in 15 minutes');
  }
  clock.advance(15 * MINUTE);
  expect((await signIn(visitor, 'ann')).status).toBe(303);
});

test('a burst of guesses gets no more than ten', async () => {
  const { attempt } = await libraryWithAnn();
  const burst = await Promise.all(Array.from({ length: 30 }, () => attempt('ann', WRONG, HOME)));
  expect(burst.toSorted()).toEqual([
    ...Array(10).fill('Invalid'),
    ...Array(20).fill('TooManyAttempts'),
  ]);
});

test('a stranger at one address cannot lock a member out', async () => {
  const { attempt, fail, clock } = await libraryWithAnn();
  for (let quarter = 0; quarter < 4; quarter++) {
    await fail(10, 'ann', ELSEWHERE);
    for (let n = 0; n < 20; n++) await attempt('ann', WRONG, ELSEWHERE);
    expect(await attempt('ann', PASSWORD, HOME)).toBe('in');
    clock.advance(15 * MINUTE);
  }
});

test('guesses from many addresses are capped, and the member’s own browser still gets in', async () => {
  const { enter, attempt, fail, addUser } = await libraryWithAnn();
  const { session } = await enter('ann', PASSWORD, HOME);
  await addUser('eve');
  const eve = await enter('eve', PASSWORD, ELSEWHERE);

  for (let host = 1; host <= 10; host++) await fail(10, 'ann', `192.0.2.${host}`);

  expect(await attempt('ann', PASSWORD, ELSEWHERE)).toBe('TooManyAttempts');
  expect(await attempt('ann', PASSWORD, ELSEWHERE, eve.session.browserToken)).toBe(
    'TooManyAttempts',
  );
  expect(await attempt('ann', PASSWORD, HOME, session.browserToken)).toBe('in');
  await fail(10, 'ann', HOME, session.browserToken);
  expect(await attempt('ann', PASSWORD, HOME, session.browserToken)).toBe('TooManyAttempts');
});

test('a class behind one address can all mistype, but trying name after name is stopped', async () => {
  const { attempt, fail } = await libraryWithAnn();
  const pupils = (from, to) => Array.from({ length: to - from }, (_, n) => `pupil${from + n}`);

  await Promise.all(pupils(0, 35).map((name) => fail(10, name, HOME)));
  expect(await attempt('ann', PASSWORD, HOME)).toBe('in');

  await Promise.all(pupils(35, 85).map((name) => fail(1, name, HOME)));
  expect(await attempt('ann', PASSWORD, HOME)).toBe('TooManyAttempts');
  expect(await attempt('ann', PASSWORD, ELSEWHERE)).toBe('in');
});

test('a good sign-in uses up nothing', async () => {
  const { attempt, fail } = await libraryWithAnn();
  await fail(9, 'ann', HOME);
  for (let n = 0; n < 3; n++) expect(await attempt('ann', PASSWORD, HOME)).toBe('in');
});

test('a new password lifts the wait', async () => {
  const { attempt, fail, recovery, ann } = await libraryWithAnn();
  await fail(10, 'ann', HOME);
  await recovery.setPassword(OPERATOR, ann.id, NEW_PASSWORD);
  expect(await attempt('ann', NEW_PASSWORD, HOME)).toBe('in');
});

test('a shared computer stays known to each of its users after they sign out', async () => {
  const { addUser, visitor, newClient } = await testSite();
  for (const name of ['ann', 'bob']) {
    await addUser(name);
    await signIn(visitor, name);
    await visitor.post('/logout');
  }

  for (let n = 0; n < 10; n++) await signIn(newClient(), 'ann', WRONG);
  expect((await signIn(newClient(), 'ann')).status).toBe(429);
  expect((await signIn(visitor, 'ann')).status).toBe(303);
});

test('a forwarded address counts only behind a trusted proxy', async () => {
  for (const [TRUST_PROXY, status] of Object.entries({ false: 429, true: 422 })) {
    const { visitor } = await testSite({ TRUST_PROXY });
    const from = (host) => ({ 'x-forwarded-for': `192.0.2.${host}` });
    const guess = (host) =>
      visitor.post('/login', { screenName: 'x', password: WRONG }, from(host));
    for (let host = 1; host <= 10; host++) await guess(host);
    expect((await guess(11)).status).toBe(status);
  }
});

import { expect, test } from 'vitest';
import { codeFromApp } from '../../../../test/peers/authenticator.js';
import { PASSWORD, testSite } from '../../../../test/support/library.js';
import {
  anotherBrowser,
  NEW_PASSWORD,
  signIn,
  switchOnTwoStep,
  watchDatabase,
  whoIs,
} from '../../../../test/support/sign-in.js';
import { OPERATOR } from '../../../base/access.js';
import { HOUR, MINUTE } from '../../../base/clock.js';

async function siteWithTwoStep(role = 'member') {
  const site = await testSite();
  const ann = await site.signedIn(role, 'ann');
  const enter = async (code) =>
    (await anotherBrowser(site, 'ann')).post('/login/two-step', { code });
  return { ...site, ann, enter, ...(await switchOnTwoStep(site, ann)) };
}

test('switching on takes the password and a code, and ends other sessions', async () => {
  const site = await testSite();
  const ann = await site.signedIn('member', 'ann');
  const laptop = await anotherBrowser(site, 'ann');
  const { secret } = (await ann.get('/account/two-step')).values();
  const good = { secret, code: codeFromApp(secret, site.clock.now()), currentPassword: PASSWORD };

  for (const field of ['code', 'currentPassword']) {
    const refused = await ann.post('/account/two-step', { ...good, [field]: 'wrong' });
    expect(Object.keys(refused.fieldErrors())).toEqual([field]);
    expect(refused.values().secret).toBe(secret);
  }
  expect((await ann.post('/account/two-step', { ...good, secret: 'AA' })).status).toBe(422);
  expect(await site.sessions.secondFactors.isOn(ann.user.id)).toBe(false);

  const stored = watchDatabase(site);
  const codes = (await ann.post('/account/two-step', good)).texts('code');
  expect(new Set(codes).size).toBe(10);
  expect(stored().replaceAll('-', '')).not.toContain(codes[0].replaceAll('-', ''));
  expect([await whoIs(ann), await whoIs(laptop)]).toEqual(['ann', undefined]);
  expect((await ann.post('/account/two-step', good)).status).toBe(409);
  expect((await ann.get('/account/two-step')).body).not.toContain(secret);
});

test('neither step signs in without the other', async () => {
  const { visitor, code } = await siteWithTwoStep();
  expect((await visitor.post('/login/two-step', { code: code() })).location).toBe('/login');

  const more = { redirect: '/books', rememberMe: 'on' };
  const form = await visitor.follow(await signIn(visitor, 'ann', PASSWORD, more));
  expect(await whoIs(visitor)).toBeUndefined();

  const answer = await visitor.post('/login/two-step', { ...form.values(), code: code() });
  expect(answer.location).toBe('/books');
  expect(answer.headers['set-cookie'].join('\n')).toMatch(/-session.*Max-Age=2592000/);
  expect(await whoIs(visitor)).toBe('ann');
});

test('a code works once, however it is typed, and half a minute either way', async () => {
  const { enter, secret, clock } = await siteWithTwoStep();
  clock.advance(10 * MINUTE);
  const at = (seconds) => codeFromApp(secret, clock.now() + seconds * 1000);
  const wide = (code) => code.replace(/\d/g, (digit) => '０１２３４５６７８９'[digit]);

  expect((await enter(at(-60))).status).toBe(422);
  expect((await enter(at(60))).status).toBe(422);
  expect((await enter(at(-30).replace(/^.../, '$& '))).status).toBe(303);
  expect((await enter(wide(at(0)))).status).toBe(303);
  expect((await enter(at(0))).fieldErrors().code).toContain('has been used');

  const race = await Promise.all([enter(at(30)), enter(at(30))]);
  expect(race.map(({ status }) => status).sort()).toEqual([303, 422]);
});

test('a recovery code works once, and new ones replace the old', async () => {
  const { enter, ann, recoveryCodes } = await siteWithTwoStep();
  expect((await enter(recoveryCodes[0].toUpperCase().replaceAll('-', ' '))).status).toBe(303);
  expect((await enter(recoveryCodes[0])).status).toBe(422);
  expect((await ann.get('/account/two-step')).text()).toContain('9 recovery codes left');

  const renew = (currentPassword) => ann.post('/account/two-step/codes', { currentPassword });
  expect((await renew('wrong')).status).toBe(422);
  const [fresh] = (await renew(PASSWORD)).texts('code');
  expect((await enter(recoveryCodes[1])).status).toBe(422);
  expect((await enter(fresh)).status).toBe(303);
});

test('ten wrong codes an hour is the limit, however often the password is given', async () => {
  const { enter, code, clock } = await siteWithTwoStep();
  for (let n = 0; n < 10; n++) expect((await enter('12345')).status).toBe(422);
  expect((await enter(code())).status).toBe(429);
  clock.advance(HOUR);
  expect((await enter(code())).status).toBe(303);
});

test('a waiting sign-in dies after ten minutes, or with the password', async () => {
  const { visitor, code, clock, recovery, ann } = await siteWithTwoStep();
  const finish = async () => (await visitor.post('/login/two-step', { code: code() })).location;

  await signIn(visitor, 'ann');
  clock.advance(10 * MINUTE);
  expect(await finish()).toBe('/login');

  await signIn(visitor, 'ann');
  await recovery.setPassword(OPERATOR, ann.user.id, NEW_PASSWORD);
  expect(await finish()).toBe('/login');
  expect((await signIn(visitor, 'ann', NEW_PASSWORD)).location).toBe('/login/two-step');
});

test('switching off takes the password, which must be long enough to stand alone', async () => {
  const { ann, visitor } = await siteWithTwoStep('librarian');
  const switchOff = (currentPassword) => ann.post('/account/two-step/delete', { currentPassword });
  const change = (currentPassword, password) =>
    ann.post('/account/password', { currentPassword, password });

  expect((await switchOff('wrong')).status).toBe(422);
  expect((await change(PASSWORD, 'elk figs')).status).toBe(303);
  expect((await switchOff('elk figs')).text()).toContain('too short to guard a staff account');

  await change('elk figs', PASSWORD);
  expect((await switchOff(PASSWORD)).status).toBe(303);
  expect((await signIn(visitor, 'ann')).location).toBe('/');
});

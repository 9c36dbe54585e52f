import { expect, test } from 'vitest';
import { PASSWORD, testSite } from '../../../test/support/library.js';
import {
  anotherBrowser,
  NEW_PASSWORD,
  signIn,
  switchOnTwoStep,
  whoIs,
} from '../../../test/support/sign-in.js';
import { OPERATOR, VISITOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';
import { Forbidden } from '../../base/errors.js';

const linkFor = async (staff, { id }, headers = {}) =>
  (await staff.post(`/users/${id}/access/link`, {}, headers)).values().link;

async function choosePassword(client, link) {
  const { token = '' } = (await client.get(link)).values();
  return client.post('/login/reset', { token, password: NEW_PASSWORD });
}

test('changing a password takes the current one, and ends every other session', async () => {
  const site = await testSite();
  const ann = await site.signedIn('member', 'ann');
  const laptop = await anotherBrowser(site, 'ann');
  const change = (currentPassword, password) =>
    ann.post('/account/password', { currentPassword, password });

  expect((await change('wrong', NEW_PASSWORD)).fieldErrors()).toHaveProperty('currentPassword');
  expect((await change(PASSWORD, 'short')).fieldErrors().password).toContain('at least 8');
  expect(await whoIs(laptop)).toBe('ann');

  Object.assign(site.visitor.cookies, ann.cookies);
  expect((await change(PASSWORD, NEW_PASSWORD)).status).toBe(303);
  const names = await Promise.all([ann, laptop, site.visitor].map(whoIs));
  expect(names).toEqual(['ann', undefined, undefined]);
  expect((await signIn(laptop, 'ann')).status).toBe(422);
  expect((await signIn(laptop, 'ann', NEW_PASSWORD)).status).toBe(303);
});

test('an open session cannot be used to guess its password', async () => {
  const ann = await (await testSite()).signedIn('member');
  const guess = (currentPassword) =>
    ann.post('/account/password', { currentPassword, password: NEW_PASSWORD });
  for (let n = 0; n < 10; n++) await guess('wrong');
  expect((await guess(PASSWORD)).status).toBe(429);
});

test('a librarian hands over a link, which replaces the last and lasts a day', async () => {
  const { signedIn, users, visitor, clock } = await testSite();
  const librarian = await signedIn('librarian');
  const kid = await users.create(OPERATOR, {
    ...librarian.user,
    screenName: 'kid',
    role: 'member',
  });

  const first = await linkFor(librarian, kid, { host: 'other.example:80' });
  const second = await linkFor(librarian, kid);
  expect(first).toMatch(/^\/login\/reset\?token=[\w-]{32}$/);
  expect((await choosePassword(visitor, first)).status).toBe(404);
  expect((await choosePassword(visitor, second)).status).toBe(303);
  expect(await whoIs(visitor)).toBeUndefined();
  expect((await signIn(visitor, 'kid', NEW_PASSWORD)).status).toBe(303);

  const third = await linkFor(librarian, kid);
  clock.advance(DAY);
  expect((await visitor.get(third)).status).toBe(404);
});

test('a librarian cannot help staff in, and nobody skips their own password', async () => {
  const { signedIn, addUser, recovery } = await testSite();
  const librarian = await signedIn('librarian');
  const admin = await signedIn('admin');
  const [colleague, kid] = [await addUser('colleague', 'librarian'), await addUser('kid')];

  for (const [staff, { id }] of [
    [librarian, admin.user],
    [librarian, colleague],
    [admin, admin.user],
  ]) {
    for (const action of ['link', 'two-step/delete', 'sessions/delete']) {
      expect((await staff.post(`/users/${id}/access/${action}`)).status).toBe(403);
    }
    await expect(recovery.setPassword(staff.user, id, NEW_PASSWORD)).rejects.toThrow(Forbidden);
  }
  await expect(recovery.setPassword(VISITOR, kid.id, NEW_PASSWORD)).rejects.toThrow(Forbidden);
  expect((await librarian.get(`/users/${admin.user.id}/access`)).status).toBe(403);
  expect((await admin.get(`/users/${colleague.id}/access`)).status).toBe(200);
  expect((await admin.get(`/users/${admin.user.id}/access`)).location).toBe('/account/password');
});

test('a link made for a member dies when they are promoted', async () => {
  const { signedIn, addUser, users, visitor } = await testSite();
  const ann = await addUser('ann');
  const link = await linkFor(await signedIn('librarian'), ann);
  await users.update(OPERATOR, ann.id, ann.version, { role: 'admin' });
  expect((await choosePassword(visitor, link)).status).toBe(404);
});

test('a reset leaves the second step standing, until staff switch it off', async () => {
  const site = await testSite();
  const librarian = await site.signedIn('librarian');
  const ann = await site.signedIn('member', 'ann');
  const { code } = await switchOnTwoStep(site, ann);

  await choosePassword(ann, await linkFor(librarian, ann.user));
  expect((await signIn(ann, 'ann', NEW_PASSWORD)).location).toBe('/login/two-step');
  expect((await ann.post('/login/two-step', { code: code() })).location).toBe('/');

  await librarian.post(`/users/${ann.user.id}/access/two-step/delete`);
  expect(await whoIs(ann)).toBeUndefined();
  expect((await signIn(ann, 'ann', NEW_PASSWORD)).location).toBe('/');
});

test('staff sign someone out everywhere, and so does setting their password', async () => {
  const site = await testSite();
  const ann = await site.signedIn('member', 'ann');
  await (await site.signedIn('librarian')).post(`/users/${ann.user.id}/access/sessions/delete`);
  expect(await whoIs(ann)).toBeUndefined();

  expect((await signIn(ann, 'ann')).status).toBe(303);
  await site.recovery.setPassword(OPERATOR, ann.user.id, NEW_PASSWORD);
  expect(await whoIs(ann)).toBeUndefined();
});

import { expect, test } from 'vitest';
import { PASSWORD } from '../../../../test/support/library.js';
import { oidcSite, pathOf } from '../../../../test/support/oidc.js';
import { signIn, whoIs } from '../../../../test/support/sign-in.js';
import { OPERATOR } from '../../../base/access.js';

const confirmed = { currentPassword: PASSWORD };

test('the owner ties an identity with their password, and unties it the same way', async () => {
  const { signedIn, leaveToTie, arrive, reasons } = await oidcSite({ linksByEmail: true });
  const lee = await signedIn('member', 'lee', { email: 'ann@school.example' });
  for (const path of ['/account/oidc', '/account/oidc/delete']) {
    expect((await lee.post(path, { currentPassword: 'wrong' })).status).toBe(422);
  }

  const tied = await lee.follow(await lee.get(pathOf(await leaveToTie(lee, 'ann'))));
  expect(tied.text()).toContain('ann@school.example');
  expect((await lee.get('/account/data.json')).json()).toMatchObject({
    emailSource: 'staff',
    outsideIdentity: { subject: 'ann', madeBy: 'owner' },
  });
  const elsewhere = await arrive('ann');
  expect(elsewhere.signedInAs).toBe('lee');

  await lee.post('/account/oidc/delete', confirmed);
  expect([await whoIs(lee), await whoIs(elsewhere.client)]).toEqual(['lee', undefined]);
  expect([(await arrive('ann')).signedInAs, await reasons()]).toEqual([undefined, ['withdrawn']]);
});

test('nobody can have their own identity tied to another’s account', async () => {
  const { signedIn, leave, leaveToTie, arrive } = await oidcSite();
  const [ann, eve] = [await signedIn('member', 'ann'), await signedIn('member', 'eve')];
  // A link to her callback; the same with her cookie planted; a sign-in in Ann's open session.
  const callback = pathOf(await leaveToTie(eve, 'eve'));
  await ann.get(callback);
  ann.cookies['dustjacket-oidc'] = eve.cookies['dustjacket-oidc'];
  await ann.get(callback);
  await ann.get(pathOf(await leave(ann, 'eve')));
  expect((await arrive('eve')).signedInAs).toBeUndefined();
});

test('a tie that was begun dies with its session', async () => {
  const { signedIn, leaveToTie, arrive } = await oidcSite();
  const ann = await signedIn('member', 'ann');
  const callback = pathOf(await leaveToTie(ann, 'ann'));
  await ann.post('/logout');
  await signIn(ann, 'ann');
  expect((await ann.follow(await ann.get(callback))).notice()).toContain('nothing has changed');
  expect((await arrive('ann')).signedInAs).toBeUndefined();
});

test('tying is refused away from the public address, where the session would be lost', async () => {
  const ann = await (await oidcSite()).signedIn('member');
  const page = await ann.post('/account/oidc', confirmed, { origin: 'http://192.168.1.5' });
  expect(page.texts('.error-summary')[0]).toContain('Sign in at http://localhost/');
});

test('an identity opens one account only', async () => {
  const { signedIn, addTied, leaveToTie, arrive } = await oidcSite();
  await addTied('ann');
  const bo = await signedIn('member', 'bo');
  const page = await bo.get(pathOf(await leaveToTie(bo, 'ann')));
  expect(page.text()).toContain('already tied to another library account');
  expect((await arrive('ann')).signedInAs).toBe('ann');
});

test('an admin ties a typed subject, and untying ends that person’s sessions', async () => {
  const { signedIn, users, arrive } = await oidcSite();
  await users.create(OPERATOR, { screenName: 'lee' });
  const [admin, librarian] = [await signedIn('admin'), await signedIn('librarian')];
  expect((await admin.post('/users/1/oidc', { subject: 'änn' })).values().subject).toBe('änn');
  await admin.post('/users/1/oidc', { subject: 'Ann' });
  expect((await admin.post('/users/1/oidc', { subject: 'bo' })).text()).toContain('Untie that one');
  expect((await arrive('ann')).signedInAs).toBeUndefined();
  const { client, signedInAs } = await arrive('Ann');
  expect(signedInAs).toBe('lee');

  expect((await librarian.get('/users/1/oidc')).text()).toContain('Otherwise an admin can');
  expect((await librarian.get('/users/2/oidc')).status).toBe(403);
  expect((await admin.post('/users/2/oidc', { subject: 'me' })).status).toBe(403);
  await admin.post('/users/1/oidc/delete');
  expect([await whoIs(client), (await arrive('Ann')).signedInAs]).toEqual([undefined, undefined]);
});

test('an admin ties a refused attempt to a screen name, but not to their own', async () => {
  const { signedIn, addUser, arrive, reasons } = await oidcSite();
  await addUser('lee');
  const admin = await signedIn('admin');
  await arrive('ann');
  const page = (await admin.get('/settings/oidc/attempts')).link('Attempt 1')!;
  const errorFor = async (screenName: string) =>
    (await admin.post(page, { screenName })).fieldErrors().screenName;
  expect(await errorFor('nobody')).toContain('Nobody has the screen name');
  expect(await errorFor('admin')).toContain('asks for your password');

  await admin.post(page, { screenName: 'LEE' });
  expect([(await arrive('ann')).signedInAs, await reasons()]).toEqual(['lee', []]);
  expect((await admin.post(page, { screenName: 'lee' })).text()).toContain('no longer listed');
});

test('tying an attempt to a disabled account does not promise a sign-in', async () => {
  const { signedIn, addUser, accounts, arrive } = await oidcSite();
  await accounts.disable(OPERATOR, (await addUser('lee')).id);
  const admin = await signedIn('admin');
  await arrive('ann');
  const tied = await admin.post('/settings/oidc/attempts/1', { screenName: 'lee' });
  expect((await admin.follow(tied)).notice()).toContain('cannot sign in yet');
});

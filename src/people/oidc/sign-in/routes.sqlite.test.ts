import { createPrivateKey, sign } from 'node:crypto';
import { expect, test } from 'vitest';
import { CLIENT } from '../../../../test/peers/openid.js';
import { testClient } from '../../../../test/support/client.js';
import { testSite } from '../../../../test/support/library.js';
import { oidcSite, pathOf } from '../../../../test/support/oidc.js';
import { signIn, switchOnTwoStep, watchDatabase, whoIs } from '../../../../test/support/sign-in.js';
import { buildApp } from '../../../app/app.js';
import { createServices } from '../../../app/services.js';
import { OPERATOR } from '../../../base/access.js';
import { MINUTE } from '../../../base/clock.js';

test('until it is turned on, nothing of it shows', async () => {
  const { visitor, signedIn, addUser } = await testSite({ BASE_URL: 'http://localhost' });
  const admin = await signedIn('admin');
  await addUser('ann');
  expect((await visitor.get('/login')).body).not.toContain('oidc');
  expect((await admin.get('/account')).body).not.toContain('oidc');
  expect((await admin.get('/users/2/access')).body).not.toContain('/2/oidc');
  const pages = ['/login/oidc', '/login/oidc/callback', '/account/oidc', '/users/2/oidc'];
  for (const page of [...pages, '/settings/oidc/attempts', '/settings/oidc/emails']) {
    expect((await admin.get(page)).status, page).toBe(404);
  }
});

test('a tied identity signs in with PKCE, state and nonce, and lands where it was going', async () => {
  const { visitor, peer, addTied, db, users } = await oidcSite();
  const ann = await addTied('ann');
  const link = (await visitor.get('/login?redirect=/books%3Fq%3Da')).link(
    'Sign in with Elm School',
  );
  const written = watchDatabase({ db });

  const { location } = await visitor.get(link!);
  const asked = Object.fromEntries(new URL(location!).searchParams);
  expect(asked).toMatchObject({
    response_type: 'code',
    code_challenge_method: 'S256',
    prompt: 'login',
  });
  const callback = await peer.visit(location!, { account: 'ann' });
  expect((await visitor.get(pathOf(callback))).location).toBe('/books?q=a');
  expect(await whoIs(visitor)).toBe('ann');
  expect((await users.byId(ann.id))?.signedInAt).not.toBeNull();

  const stored = written();
  const secrets = [
    asked.state,
    asked.nonce,
    callback.searchParams.get('code'),
    CLIENT.clientSecret,
  ];
  for (const secret of secrets) expect(stored).not.toContain(secret);
});

test('a redirect cannot leave the site or its sub-path', async () => {
  const { newClient, leave, addTied } = await oidcSite(
    {},
    { BASE_URL: 'http://localhost/library' },
  );
  await addTied('ann');
  const landings = [];
  for (const redirect of ['//other.example', '/elsewhere', '/library/account']) {
    const client = newClient();
    const callback = await leave(client, 'ann', `?redirect=${redirect}`);
    landings.push((await client.get(pathOf(callback))).location);
  }
  expect(landings).toEqual(['/library/', '/library/', '/library/account']);
});

test('a browser at another address is first moved to the public one, once', async () => {
  const { visitor, peer } = await oidcSite();
  const host = '192.168.1.5:3000';
  const { location } = await visitor.get('/login/oidc?redirect=/books', { host });
  expect(location).toBe('http://localhost/login/oidc?redirect=%2Fbooks&moved=true');
  expect((await visitor.get(pathOf(new URL(location!)), { host })).location).toContain(peer.issuer);
});

test('a callback works once, in the browser that began it, for 15 minutes', async () => {
  const { visitor, newClient, leave, addTied, clock } = await oidcSite();
  await addTied('ann');
  const [callback, otherTab] = [await leave(visitor, 'ann'), await leave(visitor, 'ann')];
  const stranger = newClient();
  await leave(stranger, 'ann');
  expect((await stranger.get(pathOf(callback))).status).toBe(403);

  const [copy, late] = [newClient(), newClient()];
  for (const client of [copy, late]) Object.assign(client.cookies, visitor.cookies);
  const answers = await Promise.all([visitor, copy].map((one) => one.get(pathOf(callback))));
  expect(answers.map(({ status }) => status).sort()).toEqual([303, 403]);

  clock.advance(15 * MINUTE);
  expect((await late.get(pathOf(otherTab))).text()).toContain('took too long');
  expect(await whoIs(late)).toBeUndefined();
});

test('a reload after signing in changes nothing, and says so', async () => {
  const { visitor, leave, addTied } = await oidcSite();
  await addTied('ann');
  const callback = pathOf(await leave(visitor, 'ann'));
  await visitor.get(callback);
  const home = await visitor.follow(await visitor.get(callback));
  expect(home.notice()).toContain('You are signed in as ann');
});

test('a code from one flow is no good in another', async () => {
  const { visitor, newClient, leave, addTied } = await oidcSite();
  await addTied('ann');
  const stolen = await leave(newClient(), 'ann');
  const own = await leave(visitor, 'eve');
  own.searchParams.set('code', stolen.searchParams.get('code')!);
  expect((await visitor.get(pathOf(own))).text()).toContain('Elm School refused it');
  expect(await whoIs(visitor)).toBeUndefined();
});

test.for([
  ['nothing changed', {}, true, 'ann'],
  ['another issuer', { iss: 'https://other.example' }, true, undefined],
  ['another audience', { aud: 'other' }, true, undefined],
  ['another nonce', { nonce: 'other' }, true, undefined],
  ['a time long past', { exp: 1 }, true, undefined],
  ['a signature of other claims', { name: 'Ann' }, false, undefined],
] as const)('an ID token with %s', async ([, changes, isSigned, expected]) => {
  const { peer, arrive, addTied } = await oidcSite();
  await addTied('ann');
  peer.tampering['/token'] = (body) => {
    const [header, payload, old] = body.id_token.split('.');
    const claims = { ...JSON.parse(Buffer.from(payload, 'base64url').toString()), ...changes };
    const content = `${header}.${Buffer.from(JSON.stringify(claims)).toString('base64url')}`;
    const key = createPrivateKey({ key: { ...peer.signingKey }, format: 'jwk' });
    const signature = sign('sha256', Buffer.from(content), key).toString('base64url');
    return { ...body, id_token: `${content}.${isSigned ? signature : old}` };
  };
  const { answer, signedInAs } = await arrive('ann');
  expect(signedInAs).toBe(expected);
  expect(answer.body.includes('did not pass')).toBe(!expected);
});

test('it never skips two-step sign-in', async () => {
  const site = await oidcSite();
  const ann = await site.signedIn('member', 'ann');
  await site.oidc.ties.tieFor(OPERATOR, ann.user.id, { subject: 'ann' });
  const { code } = await switchOnTwoStep(site, ann);

  const { client, answer, signedInAs } = await site.arrive('ann');
  expect([answer.location, signedInAs]).toEqual(['/login/two-step', undefined]);
  await client.post('/login/two-step', { code: code() });
  expect(await whoIs(client)).toBe('ann');
});

test('on a shared computer, someone who is refused is not left in the last person’s account', async () => {
  const { arrive, addTied, leave, newClient } = await oidcSite();
  await addTied('ann');
  const { client } = await arrive('ann');
  const annsSession = newClient();
  Object.assign(annsSession.cookies, client.cookies);

  const page = await client.get(pathOf(await leave(client, 'ben')));
  expect([page.link('Try again'), page.link('My loans')]).toEqual(['/login/oidc', undefined]);
  expect([await whoIs(client), await whoIs(annsSession)]).toEqual([undefined, undefined]);
});

test('a new member does not get the language of whoever was still signed in', async () => {
  const { signedIn, leave, users } = await oidcSite({ addsMembers: true });
  const ann = await signedIn('member', 'ann');
  await users.chooseLanguage(ann.user, 'zh');
  await ann.get(pathOf(await leave(ann, 'ben')));
  expect(await users.byScreenName('ben')).toMatchObject({ language: null });
});

test('someone who is asked for their code is not left in the last person’s account', async () => {
  const site = await oidcSite();
  const teacher = await site.signedIn('member', 'teacher');
  await site.oidc.ties.tieFor(OPERATOR, teacher.user.id, { subject: 'teacher' });
  await switchOnTwoStep(site, teacher);

  const [ann, ben] = [await site.signedIn('member', 'ann'), await site.signedIn('member', 'ben')];
  await ann.get(pathOf(await site.leave(ann, 'teacher')));
  await signIn(ben, 'teacher');
  expect([await whoIs(ann), await whoIs(ben)]).toEqual([undefined, undefined]);
});

test.for([
  ['disabled', 'is disabled'],
  ['pending', 'yet to approve'],
] as const)('a %s account is not let in', async ([status, words]) => {
  const { arrive, addTied, users } = await oidcSite({ addsMembers: true });
  await users.setStatus(OPERATOR, (await addTied('ann')).id, status);
  const { answer, signedInAs } = await arrive('ann');
  expect([answer.status, signedInAs, await users.count()]).toEqual([403, undefined, 1]);
  expect(answer.text()).toContain(words);
});

test('a provider that refuses or is down gets a plain message, and passwords still work', async () => {
  const { visitor, peer, leave, addUser, logged } = await oidcSite();
  await addUser('boss', 'admin');
  const cancelled = await peer.visit((await visitor.get('/login/oidc')).location!, {
    cancel: 'yes',
  });
  expect((await visitor.get(pathOf(cancelled))).text()).toContain('was cancelled');

  const underWay = pathOf(await leave(visitor, 'ann'));
  await peer.stop();
  for (const path of [underWay, '/login/oidc']) {
    const page = await visitor.get(path);
    expect([page.status, page.link('Sign in with your screen name')]).toEqual([503, '/login']);
    expect(page.text()).toContain('Elm School cannot be reached');
    expect(page.text()).not.toContain('ECONNREFUSED');
  }
  expect(logged.join()).toContain('ECONNREFUSED');
  await signIn(visitor, 'boss');
  expect(await whoIs(visitor)).toBe('boss');
});

test('a wrong secret is named as the library’s fault, and is not logged', async () => {
  const { arrive, logged } = await oidcSite(
    { clientSecret: 'an expired one' },
    { LOG_LEVEL: 'debug' },
  );
  expect((await arrive('ann')).answer.text()).toContain('does not accept this library’s settings');
  expect(logged.join()).toContain('"fault":"setUp"');
  expect(logged.join()).not.toMatch(/expired.one/);
});

test('another process can finish what one began', async () => {
  const { visitor, leave, addTied, settings, db, clock, log } = await oidcSite();
  await addTied('ann');
  const callback = await leave(visitor, 'ann');
  const other = await buildApp(createServices({ settings, db, clock, log }));
  const client = testClient(other);
  Object.assign(client.cookies, visitor.cookies);
  await client.get(pathOf(callback));
  expect(await whoIs(client)).toBe('ann');
  await other.close();
});

test('a station cannot be signed in', async () => {
  const { visitor, lending } = await oidcSite();
  const station = { name: 'Hall', needsPin: false, showsNames: false };
  visitor.cookies['dustjacket-station'] = await lending.stations.add(OPERATOR, station);
  expect((await visitor.get('/login/oidc')).location).toBe('/station');
});

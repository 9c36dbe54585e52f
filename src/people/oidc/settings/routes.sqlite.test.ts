import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CLIENT, startOpenId } from '../../../../test/peers/openid.js';
import { sentBy } from '../../../../test/support/editing.js';
import { testSite } from '../../../../test/support/library.js';
import { oidcSite, pathOf } from '../../../../test/support/oidc.js';
import { watchDatabase, whoIs } from '../../../../test/support/sign-in.js';
import { OPERATOR } from '../../../base/access.js';

const TENANT = 'aaaaaaaa-2222-3333-4444-555555555555';
const microsoft = (tenant: string) => `https://login.microsoftonline.com/${tenant}/v2.0`;

async function atSettings(rules: object | null = null) {
  const site = await oidcSite(rules);
  const admin = await site.signedIn('admin');
  const typed = { ...CLIENT, preset: 'other', name: 'Elm School', issuer: site.peer.issuer };
  const save = (more = {}) => admin.post('/settings/oidc', { ...typed, ...more });
  return { ...site, admin, save };
}

/** Stands in for the network. Gives the addresses that are asked for. */
function answerAs(issuer: string) {
  const spy = vi
    .spyOn(globalThis, 'fetch')
    .mockImplementation(async () => Response.json({ issuer }));
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([url]) => url);
}

test('without a public address, the page asks for one and saves nothing', async () => {
  const admin = await (await testSite()).signedIn('admin');
  expect((await admin.get('/settings/oidc')).link('Set the public address')).toBeDefined();
  const typed = { ...CLIENT, preset: 'other', name: 'School', issuer: 'http://127.0.0.1:1' };
  expect((await admin.post('/settings/oidc', typed)).status).toBe(409);
});

test('the secret goes to the machine’s file alone, and only to the same client again', async () => {
  const { admin, save, db, peer, machine, settings } = await atSettings();
  const written = watchDatabase({ db });
  const issuer = `${peer.issuer}/.well-known/openid-configuration`;
  const refused = await save({ addsMembers: 'on' });
  const page = await admin.follow(
    await save({ issuer, domains: '@School.example; bücher.example' }),
  );
  expect(page.texts('code')).toEqual(['http://localhost/login/oidc/callback']);
  expect(page.values().domains).toBe('school.example, xn--bcher-kva.example');
  expect(refused.body + page.body + written()).not.toContain(CLIENT.clientSecret);
  expect(readFileSync(join(settings.DATA_DIR, '.settings.json'), 'utf8')).toContain(
    CLIENT.clientSecret,
  );

  for (const change of [{ clientId: 'other' }, { issuer: 'http://127.0.0.1:1' }]) {
    const errors = (await save({ clientSecret: '', ...change })).fieldErrors();
    expect(errors.clientSecret).toContain('again');
  }
  await peer.stop();
  await save({ clientSecret: '', name: 'Renamed' });
  expect(machine.read().oidc).toMatchObject({ ...CLIENT, name: 'Renamed' });
});

test('a form whose session has ended is shown again without the secret', async () => {
  const { admin, save, sessions } = await atSettings();
  const { formKey } = (await admin.get('/settings/oidc')).values();
  await sessions.endAllOf(admin.user.id);
  const page = await save({ formKey });
  expect(page.values().clientId).toBe(CLIENT.clientId);
  expect(page.body).not.toContain(CLIENT.clientSecret);
});

test('what is wrong is refused at its field, before anyone is asked', async () => {
  const { save, machine } = await atSettings();
  const asked = answerAs('');
  for (const [typed, field, words] of [
    [{ issuer: 'http://id.example.org' }, 'issuer', 'plain HTTP'],
    [{ issuer: 'id.example.org' }, 'issuer', 'begins with https://'],
    [{ issuer: microsoft('common') }, 'issuer', 'own tenant ID'],
    [{ preset: 'microsoft', tenant: 'organizations' }, 'tenant', 'own tenant ID'],
    [
      { preset: 'microsoft', tenant: '9188040d-6c67-4c5b-b112-36a304b66dad' },
      'tenant',
      'own tenant',
    ],
    [{ domains: 'ann@school.example' }, 'domains', 'is not a domain'],
    [{ domains: 'school.example, GMail.com' }, 'domains', 'Anyone can get'],
    [{ linksByEmail: 'on' }, 'domains', 'at least one domain'],
  ] as const) {
    const page = await save(typed);
    expect(page.fieldErrors()[field], words).toContain(words);
    expect(page.values()).toMatchObject({ name: 'Elm School', clientId: CLIENT.clientId });
  }
  expect([machine.read().oidc, asked()]).toEqual([null, []]);
});

test.for([
  [{ preset: 'google' }, 'https://accounts.google.com'],
  [{ preset: 'microsoft', tenant: TENANT.toUpperCase() }, microsoft(TENANT)],
] as const)(
  'the preset %j asks its own issuer, and takes no email for a subject',
  async ([typed, issuer]) => {
    const { admin, save, machine, addUser } = await atSettings();
    const asked = answerAs(issuer);
    const page = await admin.follow(await save(typed));
    expect(asked()).toEqual([`${issuer}/.well-known/openid-configuration`]);
    expect([machine.read().oidc?.issuer, page.values().preset]).toEqual([issuer, typed.preset]);

    await addUser('ann');
    const refused = await admin.post('/users/2/oidc', { subject: 'ann@school.example' });
    expect(refused.fieldErrors().subject).toContain('not an email address');
  },
);

test('metadata for any tenant but the pinned one is refused', async () => {
  const { save } = await atSettings();
  answerAs(microsoft('{tenantid}'));
  const page = await save({ preset: 'microsoft', tenant: TENANT });
  expect(page.fieldErrors().tenant).toContain('No OpenID provider answered');
});

test('a stale form does not undo another admin’s rules', async () => {
  const { admin, machine } = await atSettings({ addsMembers: true });
  const form = sentBy(await admin.get('/settings/oidc'));
  await admin.post('/settings/oidc', { ...form, addsMembers: [] });
  expect((await admin.post('/settings/oidc', { ...form, name: 'School' })).status).toBe(409);
  expect(machine.read().oidc?.addsMembers).toBe(false);
});

test('a tie holds for its issuer alone, and outlasts turning off', async () => {
  const { admin, save, addTied, visitor, leave, arrive } = await atSettings({});
  await addTied('ann');
  const underWay = pathOf(await leave(visitor, 'ann'));
  const other = await startOpenId('http://localhost/login/oidc/callback');
  onTestFinished(other.stop);

  const page = await admin.follow(await save({ issuer: other.issuer }));
  expect(page.text()).toContain('One account is tied to a provider that is not in use');
  expect((await visitor.get(underWay)).text()).toContain('Start again');
  const callback = await other.visit((await visitor.get('/login/oidc')).location!, {
    account: 'ann',
  });
  expect((await visitor.get(pathOf(callback))).text()).toContain('is not tied');

  await admin.post('/settings/oidc/delete');
  expect((await visitor.get('/login/oidc')).status).toBe(404);
  await save();
  expect((await arrive('ann')).signedInAs).toBe('ann');
});

test('after everyone is untied, they are signed out, and their email ties a new subject', async () => {
  const { admin, addTied, arrive, peer, oidc } = await atSettings({ linksByEmail: true });
  await addTied('ann', { email: 'ann@school.example' });
  const { client } = await arrive('ann');
  await admin.post('/settings/oidc/ties/delete');
  expect([await whoIs(client), (await oidc.ties.count(OPERATOR)).current]).toEqual([undefined, 0]);
  peer.accounts.pairwise = { email: 'ann@school.example' };
  expect((await arrive('pairwise')).signedInAs).toBe('ann');
});

test('an admin who is tied already can still try a new secret', async () => {
  const { admin, save, oidc, peer } = await atSettings({});
  await oidc.ties.tieFor(OPERATOR, admin.user.id, { subject: 'head' });
  async function tryWith(clientSecret: string) {
    const page = await admin.follow(await save({ clientSecret }));
    const { location } = await admin.get(page.link('Try it with your own account')!);
    return admin.get(pathOf(await peer.visit(location!, { account: 'head' })));
  }
  expect((await tryWith('mistyped')).text()).toMatch(/secret may be wrong.*HTTP 401/);
  expect((await tryWith(CLIENT.clientSecret)).location).toBe('/account/oidc');
  expect(await whoIs(admin)).toBe('admin');
});

test('the page warns that those who joined by signing in are not tied again by email', async () => {
  const { admin, arrive, reasons } = await atSettings({ linksByEmail: true, addsMembers: true });
  await arrive('ann');
  expect((await admin.get('/settings/oidc')).text()).toContain('An admin must tie each of them');
  await admin.post('/settings/oidc/ties/delete');
  expect([(await arrive('ann')).signedInAs, await reasons()]).toEqual([undefined, ['notByStaff']]);
});

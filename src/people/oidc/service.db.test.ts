import { expect, test } from 'vitest';
import { oidcSite, pathOf } from '../../../test/support/oidc.js';
import { whoIs } from '../../../test/support/sign-in.js';
import { OPERATOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';

test('a new person who arrives in two browsers at once becomes one member', async () => {
  const { newClient, leave, users } = await oidcSite({ addsMembers: true });
  const clients = [newClient(), newClient()];
  const callbacks = await Promise.all(clients.map((client) => leave(client, 'ann')));
  await Promise.all(clients.map((client, index) => client.get(pathOf(callbacks[index]))));
  expect([await Promise.all(clients.map(whoIs)), await users.count()]).toEqual([['ann', 'ann'], 1]);
});

test('a deleted person comes back with their tie, unless another account has it by then', async () => {
  const { addTied, addUser, users, oidc, arrive } = await oidcSite();
  const [ann, bo] = [await addTied('ann'), await addUser('bo')];
  await expect(oidc.ties.tieFor(OPERATOR, bo.id, { subject: 'ann' })).rejects.toThrow('taken');
  await users.remove(OPERATOR, ann.id);
  expect((await arrive('ann')).signedInAs).toBeUndefined();
  expect((await users.bringBack(OPERATOR, 1)).remarks).toEqual([]);
  expect((await arrive('ann')).signedInAs).toBe('ann');

  await users.remove(OPERATOR, ann.id);
  await oidc.ties.tieFor(OPERATOR, bo.id, { subject: 'ann' });
  expect((await users.bringBack(OPERATOR, 2)).remarks).toMatchObject([{ key: 'oidc.notBack' }]);
  expect((await arrive('ann')).signedInAs).toBe('bo');
});

test('an older address ties once an admin confirms it, unless its member changed it since', async () => {
  const { addUser, signedIn, db, users, arrive } = await oidcSite({ linksByEmail: true });
  const add = (name: string, domain = 'school.example') =>
    addUser(name, 'member', { email: `${name}@${domain}` });
  const [ann, eve, cy] = [await add('ann'), await add('eve'), await add('cy', 'home.example')];
  await add('unticked');
  await db.query.updateTable('users').set({ email_source: null }).execute();
  const admin = await signedIn('admin');
  const page = await admin.get('/settings/oidc/emails');
  const ticks = (shown) => shown.all('.choice input').map((box) => 'checked' in box);
  expect(ticks(page)).toEqual([false, false, false]);
  expect(ticks(await admin.get(page.link('Tick all')!))).toEqual([true, true, true]);

  await users.updateOwn(eve, { fullName: null, email: 'head@school.example' });
  const answer = await admin.post('/settings/oidc/emails', { ids: [ann.id, eve.id, cy.id] });
  expect((await admin.follow(answer)).notice()).toContain('One address');
  const arrivals = [await arrive('ann'), await arrive('head'), await arrive('unticked')];
  expect(arrivals.map(({ signedInAs }) => signedInAs)).toEqual(['ann', undefined, undefined]);
});

test('an attempt keeps its number, and only the latest 200 are kept, for 14 days', async () => {
  const { oidc, peer, clock, db } = await oidcSite();
  const nameless = { issuer: peer.issuer, name: null, email: null, isVerified: false };
  const record = (subject: number) =>
    oidc.attempts.record({ ...nameless, subject: String(subject) }, 'notTied');
  await db.transaction(async () => {
    for (let subject = 1; subject <= 201; subject += 1) await record(subject);
  });
  expect((await oidc.attempts.list(OPERATOR)).map(({ id }) => id).slice(199)).toEqual([2]);

  clock.advance(DAY);
  expect(await record(7)).toBe(7);
  clock.advance(14 * DAY);
  await oidc.attempts.prune();
  expect(await db.query.selectFrom('oidc_attempts').select('id').execute()).toEqual([{ id: 7 }]);
});

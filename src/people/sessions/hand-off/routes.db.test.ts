import { createCipheriv, createHmac, randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HANDOFF_KEYS, hasPhp, linkFromPhp } from '../../../../test/peers/hand-off.js';
import { testSite } from '../../../../test/support/library.js';
import { switchOnTwoStep, whoIs } from '../../../../test/support/sign-in.js';
import { OPERATOR } from '../../../base/access.js';
import { MINUTE } from '../../../base/clock.js';

async function siteWithHandOff() {
  const site = await testSite(HANDOFF_KEYS);

  function ticketFor(name, { seconds = 60, version = 'v1', ...keys } = {}) {
    const { HANDOFF_KEY, HANDOFF_MAC_KEY } = { ...HANDOFF_KEYS, ...keys };
    const cipher = createCipheriv('aes-256-cbc', HANDOFF_KEY, Buffer.alloc(16));
    const token = Buffer.concat([cipher.update(name), cipher.final()]).toString('base64url');
    const expiry = site.clock.now() / 1000 + seconds;
    const signed = [version, token, expiry, randomBytes(16).toString('hex')].join('.');
    const mac = createHmac('sha256', HANDOFF_MAC_KEY).update(`dustjacket-handoff\n${signed}`);
    return `${signed}.${mac.digest('hex')}`;
  }

  const present = (ticket) => site.newClient().post('/handoff', { ticket });
  return { ...site, ticketFor, present };
}

test('a ticket made by the manual’s PHP signs in once', async ({ skip }) => {
  skip(!hasPhp(), 'PHP is not installed');
  const { addUser, newClient, present, clock } = await siteWithHandOff();

  // The second fills a block of the cipher exactly.
  for (const name of ['ann', 'sixteen-letters!', 'Zoë 曹雪芹']) {
    await addUser(name);
    const link = await linkFromPhp('', name.toUpperCase());
    clock.set(new Date().toISOString());
    const client = newClient();

    const question = await client.get(link);
    expect(question.texts('h1')).toEqual([`Continue as ${name}?`]);
    expect(question.headers['cache-control']).toBe('no-store');
    expect(await whoIs(client)).toBeUndefined();

    expect((await client.post('/handoff', question.values())).location).toBe('/');
    expect(await whoIs(client)).toBe(name);
    expect((await present(question.values().ticket)).status).toBe(403);
    expect((await newClient().get(link)).status).toBe(403);
  }
});

test('a replayed, expired or altered ticket gets the same refusal as any other', async () => {
  const { addUser, users, ticketFor, present, visitor, logged, clock } = await siteWithHandOff();
  await addUser('ann');
  await users.setStatus(OPERATOR, (await addUser('bob')).id, 'disabled');
  const spent = ticketFor('ann', { seconds: 300 });
  expect((await present(spent)).status).toBe(303);
  clock.advance(4 * MINUTE);
  const otherKey = 'k'.repeat(32);

  const faults = [
    ['used', spent],
    ['expired', ticketFor('ann', { seconds: 0 })],
    ['too far ahead', ticketFor('ann', { seconds: 301 })],
    ['mac', ticketFor('bob').replace(/^v1\.[^.]+/, `v1.${spent.split('.')[1]}`)],
    ['mac', ticketFor('ann', { HANDOFF_MAC_KEY: otherKey, seconds: 0 })],
    ['cipher', ticketFor('ann', { HANDOFF_KEY: otherKey })],
    ['cipher', ticketFor(Buffer.from('Zoë', 'latin1'))],
    ['shape', ticketFor('ann', { version: 'v2' })],
    ['shape', `${ticketFor('ann')}\n`],
    ['shape', spent.split('.')[1]],
    ['shape', ''],
    ['account', ticketFor('bob')],
    ['account', ticketFor('nobody')],
    ['account', ticketFor('an\0n')],
    ['account', ticketFor('an\u2068n')],
    ['account', ticketFor('an\u200cn')],
  ];
  const refusal = await present(spent);
  for (const [fault, ticket] of faults) {
    expect(await present(ticket)).toMatchObject({ status: 403, body: refusal.body });
    expect(JSON.parse(logged.at(-1)).fault).toBe(fault);
    const asked = await visitor.get(`/handoff?ticket=${encodeURIComponent(ticket)}`);
    expect([asked.status, asked.text()]).toEqual([403, refusal.text()]);
  }
  expect(logged.join()).not.toContain(spent.split('.')[1]);
});

test('a ticket may name someone whose name has a non-joiner', async () => {
  const { addUser, ticketFor, present } = await siteWithHandOff();
  const { screenName } = await addUser('علی\u200cرضا');
  expect((await present(ticketFor(screenName))).status).toBe(303);
});

test('no change to any character of a ticket passes', async () => {
  const { addUser, ticketFor, sessions } = await siteWithHandOff();
  await addUser('ann');
  const ticket = ticketFor('ann');
  const replacement = fc.stringMatching(/^[\w.=-]{0,2}$/);

  const change = fc.asyncProperty(fc.nat(ticket.length - 1), replacement, async (at, text) => {
    fc.pre(text !== ticket[at]);
    const altered = ticket.slice(0, at) + text + ticket.slice(at + 1);
    await expect(sessions.handOff.check(altered)).rejects.toThrow('sessions.handOff.refused');
  });
  await fc.assert(change, { seed: 1, numRuns: 1000 });
  expect(await sessions.handOff.check(ticket)).toMatchObject({ screenName: 'ann' });
});

test('of several browsers that race with one ticket, one gets in', async () => {
  const { addUser, ticketFor, present } = await siteWithHandOff();
  await addUser('ann');
  const answers = await Promise.all(Array(4).fill(ticketFor('ann')).map(present));
  expect(answers.map(({ status }) => status).sort()).toEqual([303, 403, 403, 403]);
});

test('a ticket does not skip the second step', async () => {
  const site = await siteWithHandOff();
  const { code } = await switchOnTwoStep(site, await site.signedIn('member', 'ann'));
  const { visitor, ticketFor } = site;

  const answer = await visitor.post('/handoff', { ticket: ticketFor('ann') });
  expect(answer.location).toBe('/login/two-step');
  expect(await whoIs(visitor)).toBeUndefined();
  await visitor.post('/login/two-step', { code: code() });
  expect(await whoIs(visitor)).toBe('ann');
});

test('a hand-off lands only on this site, and another site cannot press Continue', async () => {
  const { addUser, ticketFor, visitor } = await siteWithHandOff();
  await addUser('ann');
  const post = (redirect, headers?) =>
    visitor.post('/handoff', { ticket: ticketFor('ann'), redirect }, headers);

  expect((await post('/', { 'sec-fetch-site': 'cross-site' })).status).toBe(403);
  expect((await post('/books')).location).toBe('/books');
  expect((await post('//other.example')).location).toBe('/');
});

test('hand-off is off unless both keys are set', async () => {
  const { visitor } = await testSite();
  expect((await visitor.get('/handoff?ticket=x')).status).toBe(404);
  expect((await visitor.post('/handoff', { ticket: 'x' })).status).toBe(404);
  const shortKey = { ...HANDOFF_KEYS, HANDOFF_KEY: 'k'.repeat(31) };
  await expect(testSite(shortKey)).rejects.toThrow('HANDOFF_KEY must be text of exactly 32 bytes');
});

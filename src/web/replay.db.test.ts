import { expect, test } from 'vitest';
import { testClient } from '../../test/support/client.js';
import { postTo } from '../../test/support/forms.js';
import { PASSWORD, testSite } from '../../test/support/library.js';
import { signIn, watchDatabase, whoIs } from '../../test/support/sign-in.js';
import { buildApp } from '../app/app.js';
import { OPERATOR } from '../base/access.js';
import { DAY, MINUTE } from '../base/clock.js';

async function atForm(path: string, route: string, typed = {}) {
  const site = await testSite();
  const client = await site.signedIn('librarian');
  const { action, fields } = postTo(await client.get(path), route);
  const send = (more = {}, from = client) => from.post(action, { ...fields, ...typed, ...more });
  return { ...site, client, send };
}

const atNewBook = () => atForm('/books/new', '/books', { title: 'Emma' });
const atNewToken = () =>
  atForm('/account/tokens', '/account/tokens', { name: 'Script', currentPassword: PASSWORD });
const atNewCopy = async () => {
  const site = await testSite();
  await site.addBook('Emma', { copies: [] });
  const client = await site.signedIn('librarian');
  const { action, fields } = postTo(await client.get('/books/1/copies/new'), '/books/:id/copies');
  const send = (more = {}, from = client) => from.post(action, { ...fields, ...more });
  return { ...site, client, send, count: async () => (await site.copies.ofBooks([1])).length };
};

test('the second answer brings the first one’s notice', async () => {
  const { client, send } = await atNewBook();
  const first = await client.follow(await send());
  expect(first.notice()).toContain('Emma');
  expect((await client.follow(await send())).notice()).toBe(first.notice());
});

test('the same key with other text, or another file, is a new form', async () => {
  const { send, books } = await atNewBook();
  await send();
  await send({ title: 'Kim' });
  expect(await books.count()).toBe(2);

  const upload = await atForm('/import', '/import');
  const file = (title: string) => ({ file: new File([`Title\n${title}`], 'books.csv') });
  const answers = [await upload.send(file('Emma')), await upload.send(file('Dune'))];
  expect(answers.map(({ location }) => location)).toEqual(['/import/1', '/import/2']);
});

test('a post with no key acts every time', async () => {
  const { send, count } = await atNewCopy();
  await send({ formKey: [] });
  await send({ formKey: [] });
  expect(await count()).toBe(2);
});

test('another browser is not given the answer', async () => {
  const { send, count, signedIn } = await atNewCopy();
  await send();
  await send({}, await signedIn('librarian', 'lee'));
  expect(await count()).toBe(2);
});

test('a visitor who copies a sign-in form gets no session from it', async () => {
  const { visitor, newClient, addUser } = await testSite();
  await addUser('ada');
  const { fields } = postTo(await visitor.get('/login'), '/login');
  const form = { ...fields, screenName: 'ada', password: PASSWORD };
  const other = newClient();
  await visitor.post('/login', form);
  await other.post('/login', form);
  expect(other.cookies['dustjacket-session-80']).toMatch(/.{32}/);
  expect(other.cookies['dustjacket-session-80']).not.toBe(visitor.cookies['dustjacket-session-80']);
});

test('after signing out, Back and the same sign-in form start a new session', async () => {
  const { visitor, addUser } = await testSite();
  await addUser('ada');
  const { fields } = postTo(await visitor.get('/login'), '/login');
  const form = { ...fields, screenName: 'ada', password: PASSWORD };
  await visitor.post('/login', form);
  await visitor.follow(await visitor.post('/logout'));
  await visitor.post('/login', form);
  expect(await whoIs(visitor)).toBe('ada');
});

test('a second process gives the first one’s answer', async () => {
  const site = await atNewCopy();
  const other = testClient(await buildApp(site));
  Object.assign(other.cookies, site.client.cookies);
  const answers = await Promise.all([site.send(), site.send({}, other)]);
  expect([answers.map(({ status }) => status), await site.count()]).toEqual([[303, 303], 1]);
});

test('a form that was refused can be sent again once the cause is gone', async () => {
  const { send, count, addBook, books } = await atNewCopy();
  const other = await addBook('Kim', { copies: [{ barcode: 'X1' }] });
  expect((await send({ barcode: 'X1' })).status).toBe(422);
  await books.remove(OPERATOR, other.id, other.version);
  expect([(await send({ barcode: 'X1' })).status, await count()]).toEqual([303, 1]);
});

test('after 15 minutes, a form that led to another page acts again', async () => {
  const { send, count, clock } = await atNewCopy();
  await send();
  clock.advance(14 * MINUTE);
  await send();
  expect(await count()).toBe(1);
  clock.advance(MINUTE);
  await send();
  expect(await count()).toBe(2);
});

test('a secret survives a reload, and the database cannot show it', async () => {
  const site = await atNewToken();
  const stored = watchDatabase(site);
  const [first, reloaded] = [await site.send(), await site.send()];
  const [secret] = first.texts('.secret');
  expect(reloaded.body).toContain(secret);
  expect(reloaded.headers['cache-control']).toBe('no-store');

  const { answer } = await site.db.query.selectFrom('replays').selectAll().executeTakeFirst();
  expect(stored() + Buffer.from(answer, 'base64').toString()).not.toContain(secret);
});

test('a late reload does not replace a secret, and its page is gone from the database', async () => {
  const { send, clock, jobs, db, tokens, client } = await atNewToken();
  await send();
  await jobs.runDue();
  clock.advance(20 * MINUTE);
  await jobs.runDue();
  const rows = () => db.query.selectFrom('replays').select('answer').execute();
  expect(await rows()).toEqual([{ answer: null }]);

  const late = await send();
  expect([late.status, late.text()]).toEqual([409, expect.stringContaining('was sent before')]);
  expect(await tokens.list(client.user)).toHaveLength(1);
  clock.advance(30 * DAY);
  await jobs.runDue();
  expect(await rows()).toEqual([]);
});

test.each(['signs out', 'does not sign out'])(
  'the next person at a computer is not shown a secret, if its owner %s',
  async (way) => {
    const { send, client, addUser, tokens } = await atNewToken();
    const [secret] = (await send()).texts('.secret');
    if (way === 'signs out') await client.post('/logout');
    if (way === 'signs out') expect((await send()).body).not.toContain(secret);
    await addUser('ben');
    await signIn(client, 'ben');
    expect((await send()).body).not.toContain(secret);
    expect(await tokens.list(client.user)).toHaveLength(1);
  },
);

test('a request whose first sending never ends is told so', async () => {
  const { replays } = await testSite();
  await replays.claim('a secret');
  await expect(replays.claim('a secret', 0)).rejects.toThrow('errors.firstUnanswered');
});

import { expect, test } from 'vitest';
import { PASSWORD, testSite } from '../../../test/support/library.js';

async function withTokens() {
  const site = await testSite();
  const caller = async (screenName: string) => {
    const user = await site.addUser(screenName, 'librarian');
    const authorization = `Bearer ${await site.tokens.issue(user, 'Script', PASSWORD)}`;
    return (method, path: string, headers = {}, payload?: object) =>
      site.newClient().request({
        method,
        url: `/api/v1${path}`,
        payload,
        headers: { authorization, ...headers },
      });
  };
  return { ...site, call: await caller('ann'), callAsOther: await caller('bob') };
}

const key = { 'idempotency-key': '"8e03978e"' };
const emma = { title: 'Emma' };

test('calls with one Idempotency-Key act once, and get the same answer', async () => {
  const { call, books } = await withTokens();
  const add = () => call('POST', '/books', key, emma);
  const answers = [...(await Promise.all([add(), add()])), await add()];
  const seen = answers.map(({ status, body, headers }) => [
    status,
    body,
    headers.etag,
    headers['content-type'],
  ]);
  expect(seen).toEqual(
    [0, 1, 2].map(() => [201, answers[0].body, '"1"', expect.stringContaining('json')]),
  );
  expect([await books.count(), answers[2].headers['idempotent-replayed']]).toEqual([1, 'true']);
});

test('a PATCH and a DELETE that are sent again do not fail on their own work', async () => {
  const { call, addBook } = await withTokens();
  await addBook('Emma');
  const patch = () => call('PATCH', '/books/1', { ...key, 'if-match': '1' }, { year: 1815 });
  const remove = () => call('DELETE', '/books/1', { 'idempotency-key': 'b', 'if-match': '2' });
  const answers = [await patch(), await patch(), await remove(), await remove()];
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 204, 204]);
});

test('a key is one token’s, and a call with none acts every time', async () => {
  const { call, callAsOther, books } = await withTokens();
  await call('POST', '/books', key, emma);
  await callAsOther('POST', '/books', key, emma);
  await call('POST', '/books', {}, emma);
  await call('POST', '/books', {}, emma);
  expect(await books.count()).toBe(4);
});

test('a key that is used for another body, or is too long, is refused', async () => {
  const { call, books } = await withTokens();
  await call('POST', '/books', key, emma);
  const reused = await call('POST', '/books', key, { title: 'Kim' });
  expect([reused.status, reused.json().code]).toEqual([422, 'api.keyReused']);
  const long = await call('POST', '/books', { 'idempotency-key': 'k'.repeat(256) }, emma);
  expect([long.status, long.json().code, await books.count()]).toEqual([422, 'input.tooLong', 1]);
});

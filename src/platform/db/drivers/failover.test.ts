import { expect, test } from 'vitest';
import { WrongSetting } from '../../../base/errors.js';
import { ConnectionLost, DatabaseUnavailable } from '../errors.js';
import { openWithFailover } from './failover.js';

const CLUSTER = new URL('mariadb://ann:secret@a:3306/library?ssl={}&fallback=b,c:3307');

/** Stand-ins, to choose the moment of a failure. `npm run test:cluster` kills real nodes. */
function nodes(...down: string[]) {
  const failures = new Map(down.map((name) => [name, new DatabaseUnavailable(`No ${name}.`)]));
  const closed: string[] = [];
  async function open(url: URL) {
    async function answer() {
      if (failures.has(url.hostname)) throw failures.get(url.hostname);
      return url;
    }
    await answer();
    return { read: answer, write: answer, close: async () => closed.push(url.hostname) };
  }
  return { failures, closed, connect: (url = CLUSTER) => openWithFailover(url, 30_000, open) };
}

test('the first node that answers is used, with the same account and options', async () => {
  const url = await (await nodes('a', 'b').connect()).read('select 1');
  expect(decodeURI(url.href)).toBe('mariadb://ann:secret@c:3307/library?ssl={}');
  await expect(nodes('a', 'b', 'c').connect()).rejects.toThrow('No a. No b. No c.');
});

test('reads move to the next node, and so does a write that was never sent', async () => {
  const { connect, failures, closed } = nodes();
  const driver = await connect();
  failures.set('a', new ConnectionLost());
  const answers = await Promise.all([driver.read('select 1'), driver.read('select 2')]);
  expect(answers.map(({ hostname }) => hostname)).toEqual(['b', 'b']);

  failures.set('b', new DatabaseUnavailable());
  expect((await driver.write('delete')).hostname).toBe('c');
  expect(closed).toEqual(['a', 'b']);
});

test('a write whose connection broke is not sent twice', async () => {
  const { connect, failures } = nodes();
  const driver = await connect();
  failures.set('a', new ConnectionLost());
  await expect(driver.write('insert')).rejects.toThrow(ConnectionLost);
  expect((await driver.write('insert')).hostname).toBe('b');
});

test.each(['', 'b,,c', 'b:port', 'mariadb://b'])('the fallback “%s” is refused', async (list) => {
  const url = new URL(`mariadb://a/library?fallback=${list}`);
  await expect(nodes().connect(url)).rejects.toThrow(WrongSetting);
});

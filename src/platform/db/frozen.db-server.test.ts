import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { openForTest, testDatabase, urlOf } from '../../../test/databases/databases.js';
import { DatabaseUnavailable } from './errors.js';
import { runSql } from './run-sql.js';

/** The test's database, behind a relay that can fall silent with its connections open. */
async function freezable() {
  const url = new URL(urlOf(await testDatabase()));
  const port = Number(url.port);
  const line = { isFrozen: false };
  const sockets = [];
  const relay = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.push(from);
      from.on('data', (bytes) => line.isFrozen || to.write(bytes));
      from.on('error', () => {}).on('close', () => to.destroy());
    }
  }).listen(0, '127.0.0.1');
  await once(relay, 'listening');
  onTestFinished(() => {
    relay.close();
    for (const socket of sockets) socket.destroy();
  });
  url.port = String(relay.address().port);
  return { line, db: await openForTest(url.href, { pool: { waitMs: 1000 } }) };
}

test('queries to a frozen server are given up, and work again when it thaws', async () => {
  const { db, line } = await freezable();
  const writing = db.transaction(async () => {
    await db.insert('books', { title: 'Cut off' });
    line.isFrozen = true;
    await db.insert('books', { title: 'Unheard' });
  });
  await expect(writing).rejects.toThrow(/has not answered/);
  await expect(runSql(db, 'select 1')).rejects.toThrow(DatabaseUnavailable);

  line.isFrozen = false;
  expect(await runSql(db, 'select title from books')).toEqual([]);
});

test('a query that is only long is left to finish', async () => {
  const { db } = await freezable();
  const sleep = db.engine === 'postgres' ? 'pg_sleep' : 'sleep';
  expect(await runSql(db, `select ${sleep}(2.3)`)).toHaveLength(1);
});

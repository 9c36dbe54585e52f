import { afterAll, beforeAll, expect, inject, test, vi } from 'vitest';
import { openForTest } from '../../../test/databases/databases.js';
import { signal } from '../../../test/databases/notes.js';
import { startServer } from '../../../test/databases/servers.js';
import { installAuditTriggers } from './audit-triggers.js';
import { DatabaseUnavailable } from './errors.js';
import { migrate } from './migrate.js';
import { openDatabase } from './open.js';
import { runSql } from './run-sql.js';

const kind = inject('databaseKind');
const isPostgres = kind === 'postgres';
let server, url;

// A server of its own, with an ordinary account, and with defaults that do not suit.
beforeAll(async () => {
  const mysqlFlags = [
    '--log-bin=log',
    '--character-set-server=latin1',
    '--auto-increment-increment=3',
  ];
  server = await startServer(kind, isPostgres ? [] : mysqlFlags);
  const admin = await openDatabase({ url: server.url });
  const steps = isPostgres
    ? [`create user clerk password 'hunter2/#'`, 'create database books owner clerk']
    : [
        `create user clerk identified by 'hunter2/#'`,
        'create database books',
        'grant all on books.* to clerk',
      ];
  for (const step of steps) await runSql(admin, step);
  await admin.close();
  url = `${kind}://clerk:hunter2%2F%23@${new URL(server.url).host}/books`;
}, 120_000);
afterAll(() => server?.stop());

async function library(options?) {
  const db = await openForTest(url, options);
  await migrate(db);
  return db;
}

test('the server’s own character set and step between ids do not matter', async () => {
  const db = await library();
  const ids = await db.insertMany('books', [{ title: '红😀' }, { title: 'B' }, { title: 'C' }]);
  const found = db.query.selectFrom('books').select('title').where('id', 'in', ids).orderBy('id');
  expect((await found.execute()).map(({ title }) => title)).toEqual(['红😀', 'B', 'C']);
});

test('a wrong password or database gives one line, without the password', async () => {
  for (const [wrong, cause] of [
    [url.replace('hunter2', 'hunter3'), /denied|password authentication failed/],
    [`${url}2`, /books2.*(books2|exist)/],
  ]) {
    const error = await openDatabase({ url: wrong }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(DatabaseUnavailable);
    expect(error.message).toMatch(cause);
    expect(error.message).not.toMatch(/hunter|\n/);
  }
});

test('the pool keeps to its size and its wait, and closes idle connections', async () => {
  const db = await library({ pool: { size: 1, waitMs: 1000, idleMs: 50 } });
  const query = `select ${isPostgres ? 'pg_backend_pid()' : 'connection_id()'} as id`;
  const connection = async () => (await runSql(db, query))[0].id;
  const second = () => db.transaction(connection, { propagation: 'requiresNew' });
  await expect(db.transaction(second)).rejects.toThrow(/All 1 database connections stayed busy/);
  const first = await connection();
  await vi.waitUntil(async () => (await connection()) !== first, {
    interval: 200,
    timeout: 10_000,
  });
});

test('while the server is away queries are refused, and afterwards all is well', async () => {
  const db = await library();
  const id = await db.insert('books', { title: 'Acknowledged' });
  const titles = db.query.selectFrom('books').select('title').where('id', '>=', id);
  await Promise.all([titles.execute(), titles.execute(), titles.execute()]);
  const [written, crashed] = [signal(), signal()];
  const undo = vi.fn();
  const cutOff = db.transaction(async () => {
    db.afterRollback(undo);
    await db.insert('books', { title: 'Cut off' }).then(written.give);
    await crashed.given;
  });
  await written.given;

  await server.crash().then(crashed.give);
  await expect(cutOff).rejects.toThrow(DatabaseUnavailable);
  // From here, a commit without an answer might have succeeded.
  expect(undo).not.toHaveBeenCalled();
  await expect(titles.execute()).rejects.toThrow(DatabaseUnavailable);
  await expect(openDatabase({ url })).rejects.toThrow(/clerk@127.* nothing answers there/);

  await server.start();
  await db.insert('books', { title: 'After' });
  expect(await titles.orderBy('id').execute()).toEqual([
    { title: 'Acknowledged' },
    { title: 'After' },
  ]);
}, 90_000);

test('an account that may not create triggers is told what to ask for, and that helps', async () => {
  const db = await library();
  const admin = await openForTest(new URL('books', server.url).href);
  if (isPostgres)
    await runSql(
      admin,
      'alter database books owner to postgres; revoke create on schema public from public',
    );
  const { advice } = await installAuditTriggers(db);
  await db.insert('books', { title: 'The catalogue still runs' });

  const remedy = /"(.+?)"/.exec(advice)[1];
  await runSql(admin, isPostgres ? `${remedy} on schema public to clerk` : remedy);
  expect(await installAuditTriggers(db)).toEqual({ installed: true });
});

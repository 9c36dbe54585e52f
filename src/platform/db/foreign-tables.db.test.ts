import { expect, test } from 'vitest';
import { openForTest, testDatabaseUrl } from '../../../test/databases/databases.js';
import { WrongSetting } from '../../base/errors.js';
import type { Database } from './database.js';
import { columnNames, tableNames } from './introspection.js';
import { findMigrations, migrate } from './migrate.js';
import { runSql } from './run-sql.js';
import { createSchema } from './schema.js';

const USERS = 'create table users (id integer, login varchar(20))';
const MIGRATIONS = 'create table migrations (name varchar(100))';

async function databaseWith(...statements: string[]) {
  const db = await openForTest(await testDatabaseUrl());
  for (const sql of statements) await runSql(db, sql);
  return db;
}

async function contentsOf(db: Database) {
  const contents = [];
  for (const table of await tableNames(db)) {
    contents.push(table, await columnNames(db, table), await runSql(db, `select * from ${table}`));
  }
  return contents;
}

async function expectRefusal(db: Database, table: string) {
  const before = await contentsOf(db);
  const error = await migrate(db).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(WrongSetting);
  expect(error.message).toContain(`another program’s table “${table}”`);
  expect(await contentsOf(db)).toEqual(before);
}

test.each([
  ['users', [USERS, `insert into users values (1, 'ann')`]],
  ['books', ['create table books (id integer)']],
  ['users', [USERS, MIGRATIONS]],
  ['migrations', ['create table migrations (id integer, batch integer)']],
  ['migrations', [MIGRATIONS, `insert into migrations values ('20200101_posts.js')`]],
])('another program’s %s is named, and nothing changes: %j', async (table, statements) => {
  await expectRefusal(await databaseWith(...statements), table);
});

test('an upgrade does not take over a table whose name it is the first to need', async () => {
  const db = await databaseWith();
  await migrate(db, { migrations: (await findMigrations()).slice(0, 1) });
  await runSql(db, 'create table wishes (id integer, gift varchar(20))');
  await expectRefusal(db, 'wishes');
});

test('a first migration that was cut off resumes, beside a table of another name', async () => {
  const db = await databaseWith('create table posts (id integer)');
  const all = await findMigrations();
  const schema = createSchema(db);
  const name = { type: 'key', length: 100 } as const;
  await schema.createTable('migrations', { name }, { primaryKey: ['name'] });
  await all[0].up(schema);

  expect(await migrate(db)).toHaveLength(all.length);
  expect(await tableNames(db)).toContain('posts');
});

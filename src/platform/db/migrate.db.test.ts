import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { openForTest, testDatabase, testDatabaseUrl } from '../../../test/databases/databases.js';
import { WrongSetting } from '../../base/errors.js';
import { ForeignKeyViolation, UniqueViolation } from './errors.js';
import { columnNames, tableNames } from './introspection.js';
import { findMigrations, migrate } from './migrate.js';
import { runSql } from './run-sql.js';

const blank = async () => openForTest(await testDatabaseUrl());
const making = (name) => ({
  name,
  up: (schema) => schema.createTable(name, { id: { type: 'id' } }),
});

test('of several simultaneous first starts, exactly one migrates', async () => {
  const url = await testDatabaseUrl();
  const start = async () => migrate(await openForTest(url));
  const applied = await Promise.all([start(), start(), start(), start()]);
  expect(applied.flat()).toEqual((await findMigrations()).map(({ name }) => name));
});

test('a start waits for another’s migration, however long that takes', async () => {
  const url = await testDatabaseUrl();
  const options = { pool: { waitMs: 1000 } };
  const dbs = [await openForTest(url, options), await openForTest(url, options)];
  const migrations = [{ name: 'slow', up: () => setTimeout(1200) }];
  const applied = await Promise.all(dbs.map((db) => migrate(db, { migrations })));
  expect(applied.flat()).toEqual(['slow']);
});

test('a migration that was cut off after any step runs again', async () => {
  const db = await blank();
  const steps = [
    (schema) => schema.createTable('shelves', { id: { type: 'id' } }),
    (schema) =>
      schema.addColumn('shelves', 'room', { type: 'integer', nullable: true, references: 'rooms' }),
    (schema) => schema.addColumn('shelves', 'label', { type: 'key', length: 9, default: "it's" }),
    (schema) => schema.createIndex('shelves', ['label'], { unique: true }),
  ];
  function cutAfter(count) {
    async function up(schema) {
      for (const step of steps.slice(0, count)) await step(schema);
      if (count <= steps.length) throw new Error('cut off');
    }
    return migrate(db, { migrations: [making('rooms'), { name: 'shelves', up }] });
  }
  for (const count of [1, 2, 3, 4]) await expect(cutAfter(count)).rejects.toThrow('cut off');
  expect(await cutAfter(5)).toContain('shelves');

  expect(await columnNames(db, 'shelves')).toEqual(['id', 'room', 'label']);
  await expect(db.insert('shelves', { room: 1 })).rejects.toThrow(ForeignKeyViolation);
  await db.insert('shelves', { room: null });
  await expect(db.insert('shelves', { label: "it's" })).rejects.toThrow(UniqueViolation);
});

test('the lock of a process that died does not hold for ever', async () => {
  const db = await blank();
  await migrate(db, { migrations: [making('a')] });
  // Elsewhere the lock ends with the connection.
  if (db.engine === 'mysql') await runSql(db, `insert into migration_lock values (1, 'dead', 1)`);
  expect(await migrate(db, { migrations: [making('a'), making('b')] })).toEqual(['b']);
});

test('a migration with an earlier number is still applied', async () => {
  const db = await blank();
  await migrate(db, { migrations: [making('b')] });
  expect(await migrate(db, { migrations: [making('a'), making('b')] })).toEqual(['a']);
});

test('a database from a newer program is refused, untouched', async () => {
  const db = await blank();
  await migrate(db, { migrations: [(await findMigrations())[0], making('future')] });
  const before = await tableNames(db);
  const beforeUpgrade = vi.fn();
  await expect(migrate(db, { beforeUpgrade })).rejects.toThrow(WrongSetting);
  await expect(migrate(db)).rejects.toThrow(/newer Dustjacket.*future/);
  expect(await tableNames(db)).toEqual(before);
  expect(beforeUpgrade).not.toHaveBeenCalled();
});

test('an up-to-date database is only read', async () => {
  const db = await testDatabase();
  expect(await db.transaction(() => migrate(db), { readOnly: true })).toEqual([]);
});

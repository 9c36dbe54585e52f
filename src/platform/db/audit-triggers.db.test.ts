import { expect, test } from 'vitest';
import { recordSql, testDatabase } from '../../../test/databases/databases.js';
import { hasAuditTriggers, installAuditTriggers } from './audit-triggers.js';
import { runSql } from './run-sql.js';
import { createSchema } from './schema.js';

const entries = (db) => runSql(db, 'select * from book_history order by id');

test('each change leaves an entry with what it replaced, and only a stamped one names its editor', async () => {
  const db = await testDatabase();
  await db.insert('books', { title: 'Emma', changed_at: 1, changed_by: 'ann' });
  for (const change of [
    `title = 'Kim', version = 2, changed_at = 2, changed_by = 'bob'`,
    `title = 'kim'`,
    `title_key = 'not a change', version = 3, changed_at = 3`,
    'year = 1901, version = version + 1',
  ]) {
    await runSql(db, `update books set ${change}`);
  }
  await runSql(db, 'delete from books');

  const rows = await entries(db);
  const bySql = { book_id: 1, by_sql: 1, recorded_by: null };
  expect(rows).toMatchObject([
    { book_id: 1, action: 'insert', title: null, by_sql: 0, recorded_by: 'ann' },
    { book_id: 1, action: 'update', title: 'Emma', by_sql: 0, recorded_by: 'bob' },
    { ...bySql, action: 'update', title: 'Kim' },
    { ...bySql, action: 'update', title: 'kim', year: null },
    { ...bySql, action: 'delete', title: 'kim', year: 1901 },
  ]);
  expect(Math.abs(rows[0].recorded_at - Date.now())).toBeLessThan(60_000);
});

test('ids and counts are the table’s own, not the history’s', async () => {
  const db = await testDatabase();
  await db.insert('books', { title: 'A' });
  const result = await db.query.updateTable('books').set({ title: 'B' }).executeTakeFirst();
  expect(result.numUpdatedRows).toBe(1n);
  expect(await db.insertMany('books', [{ title: 'C' }, { title: 'D' }])).toEqual([2, 3]);
});

test('triggers are left alone until the columns change', async () => {
  const db = await testDatabase();
  const statements = await recordSql(db, () => installAuditTriggers(db));
  expect(statements.filter(({ sql }) => !sql.startsWith('select'))).toEqual([]);

  for (const table of ['books', 'book_history']) {
    await createSchema(db).addColumn(table, 'binding', { type: 'text', nullable: true });
  }
  expect(await hasAuditTriggers(db)).toBe(false);
  await installAuditTriggers(db);
  await db.insert('books', { title: 'Mort', binding: 'cloth' });
  await runSql(db, `update books set binding = 'paper'`);
  expect(await entries(db)).toMatchObject([{ action: 'insert' }, { binding: 'cloth' }]);
});

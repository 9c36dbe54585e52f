import { readdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openForTest, testDatabaseUrl } from '../../../test/databases/databases.js';
import { runCommand } from '../../../test/support/command.js';
import { testFolder } from '../../../test/support/folders.js';
import { runSql } from '../../platform/db/run-sql.js';

test('backup and restore move a library to this engine, where its history goes on', async () => {
  const from = { DATA_DIR: testFolder() };
  const to = { DATA_DIR: testFolder(), DATABASE_URL: await testDatabaseUrl() };
  const file = `${from.DATA_DIR}/move.tar.gz`;
  expect(await runCommand(['backup', file], from)).toMatchObject({ code: 1, stdout: '' });
  expect(readdirSync(from.DATA_DIR)).toEqual([]);

  writeFileSync(`${from.DATA_DIR}/books.csv`, 'Title,Author\nEmma,Jane Austen\nKim,Kipling\n');
  await runCommand(['import', 'books.csv'], from);
  expect((await runCommand(['backup', file], from)).stdout).toContain('holds 2 books');
  expect((await runCommand(['restore', file], to)).stdout).toContain('Restored 2 books');

  const db = await openForTest(to.DATABASE_URL);
  await runSql(db, `update books set title = 'Emma II' where id = 1`);
  const entries = await runSql(db, 'select action from book_history order by id');
  expect(entries.map(({ action }) => action)).toEqual(['insert', 'insert', 'update']);
  expect(await runCommand(['check'], to)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^Search .* for 1 book.*\n1 problem found/),
  });
}, 120_000);

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../../../test/support/temporary-folder.js';
import { openDatabase } from '../open.js';
import { runSql } from '../run-sql.js';

test('a commit is flushed to the disk, also on macOS', async () => {
  const db = await openDatabase({ url: `sqlite:${join(temporaryFolder(), 'library.db')}` });
  const sql = 'select * from pragma_fullfsync, pragma_synchronous';
  const rows = await db.transaction(() => runSql(db, sql)).finally(() => db.close());
  expect(rows).toEqual([{ fullfsync: 1, synchronous: 2 }]);
});

import { closeSync, openSync, writeSync } from 'node:fs';
import { openDatabase, sqliteFileOf } from '../../src/platform/db/open.js';
import { runSql } from '../../src/platform/db/run-sql.js';

/** Overwrites the first page of a SQLite table or index, as a failing disk might. */
export async function overwritePage(url: string, name: string) {
  const db = await openDatabase({ url });
  const [{ rootpage }] = await runSql(db, 'select rootpage from sqlite_schema where name = ?', [
    name,
  ]);
  const [{ page_size }] = await runSql(db, 'select page_size from pragma_page_size');
  // A write, so that connections that are open drop the pages that they have cached.
  await runSql(db, `insert into counters (name, value) values ('overwritten ${name}', 1)`);
  await db.close();
  const file = openSync(sqliteFileOf(url)!, 'r+');
  writeSync(file, Buffer.alloc(page_size, 'junk'), 0, page_size, (rootpage - 1) * page_size);
  closeSync(file);
}

import { existsSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { picture } from '../../../test/samples/pictures.js';
import { blankLibrary, putFile } from '../../../test/support/backup-library.js';
import { testLibrary } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';
import { coverFile, coverFiles } from '../../catalogue/covers/names.js';
import { tableNames } from '../../platform/db/introspection.js';
import { runSql } from '../../platform/db/run-sql.js';
import { checkLibrary } from './check.js';

async function problemsOf(library) {
  const found = [];
  for await (const { key, values } of checkLibrary(library)) {
    found.push([key.replace('backup.check.', ''), ...Object.values(values ?? {})].join(' '));
  }
  return found;
}

/** Its book had a cover, which now only the history names. */
async function libraryWithFormerCover() {
  const library = await testLibrary();
  const bytes = await picture(20, 30).png().toBuffer();
  const book = await library.covers.saveWith({ bytes }, (cover) => library.addBook('Emma', cover));
  await library.books.update(OPERATOR, 1, 1, { cover: null });
  return { ...library, dataDir: library.settings.DATA_DIR, cover: book.cover };
}

test('missing and orphaned files are named', async () => {
  const library = await libraryWithFormerCover();
  expect(await problemsOf(library)).toEqual([]);
  const file = coverFile(library.cover, 'small');
  rmSync(library.files.pathOf(file));
  putFile(library, 'covers/stray.webp', '');
  expect(await problemsOf(library)).toEqual([`missing ${file} 1`, 'orphaned covers/stray.webp']);
});

test('what edits by SQL leave stale is found, and reindex mends it', async () => {
  const library = await testLibrary();
  const check = () => problemsOf({ ...library, dataDir: library.settings.DATA_DIR });
  for (const title of ['Emma', 'Kim', 'Mort', 'Ulysses']) await library.addBook(title);
  await runSql(library.db, `update books set tags = '["New"]' where id = 1`);
  await runSql(library.db, 'delete from books where id in (2, 3)');
  await runSql(library.db, `insert into books (title) values ('By hand')`);
  expect(await check()).toEqual(['count 3 4', 'stale 4']);
  await library.books.reindex(OPERATOR);
  expect(await check()).toEqual([]);
});

test('a database without tables is reported, and left so', async () => {
  const library = await blankLibrary();
  expect(await problemsOf(library)).toEqual(['noLibrary']);
  expect(await tableNames(library.db)).toEqual([]);
});

test('the scheduled sweep removes what a crash left, and keeps the history’s covers', async () => {
  const library = await libraryWithFormerCover();
  const [kept, left] = [coverFiles(library.cover), coverFile('ab/cut-off', 'large')];
  putFile(library, left, '');
  await library.files.release([...kept, left]);
  expect(await problemsOf(library)).toEqual([]);

  library.clock.advance(2 * DAY);
  await library.jobs.runDue();
  const isThere = (file) => existsSync(library.files.pathOf(file));
  expect([...kept, left].filter(isThere)).toEqual(kept);
});

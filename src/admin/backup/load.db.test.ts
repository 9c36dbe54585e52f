import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openForTest, urlOf } from '../../../test/databases/databases.js';
import * as libraries from '../../../test/support/backup-library.js';
import { temporaryFolder } from '../../../test/support/temporary-folder.js';
import { blueprintOf } from '../../platform/db/blueprint.js';
import { ForeignKeyViolation } from '../../platform/db/errors.js';
import { tableNames } from '../../platform/db/introspection.js';
import { findMigrations, migrate } from '../../platform/db/migrate.js';
import { runSql } from '../../platform/db/run-sql.js';
import { textEntry, writeArchive } from './archive.js';
import { restoreBackup } from './load.js';
import { writeBackup } from './write.js';

const { blankLibrary, contentsOf, migratedLibrary, putFile, smallLibrary } = libraries;
const newFile = () => join(temporaryFolder(), 'backup.tar.gz');

async function backupOf(library) {
  const file = newFile();
  await writeBackup(library, file);
  return file;
}

async function madeUp(entries, manifest = {}) {
  const file = newFile();
  const header = {
    version: 1,
    madeAt: '2026-01-01T00:00:00Z',
    migrations: ['001-library', '002-users', '003-books'],
    tables: {
      books: { columns: ['id', 'title'], lastId: 1 },
      copies: { columns: ['book_id', 'place_id', 'barcode'] },
    },
    ...manifest,
  };
  const all = Object.entries({ 'dustjacket-backup.json': JSON.stringify(header), ...entries });
  async function produce(add) {
    for (const [name, text] of all) await add(textEntry(name, text));
  }
  await writeArchive(produce, (bytes) => writeFile(file, bytes));
  return file;
}

test('a library moves to SQLite and back, with every row and file', async () => {
  const source = await smallLibrary();
  const sqlite = await blankLibrary(`sqlite:${temporaryFolder()}/moved.db`);
  const back = await blankLibrary();
  const summary = await restoreBackup(sqlite, await backupOf(source));
  await restoreBackup(back, await backupOf(sqlite));
  expect(summary).toMatchObject({ rows: { books: 3, copies: 1, users: 0 }, files: 3 });
  expect(await contentsOf(sqlite)).toEqual(await contentsOf(source));
  expect(await contentsOf(back)).toEqual(await contentsOf(source));
});

test('a backup knows every table that the database has', async () => {
  const { db } = await migratedLibrary();
  const planned = (await blueprintOf(await findMigrations())).map(({ name }) => name);
  const real = (await tableNames(db)).filter((name) => !name.startsWith('migration'));
  expect(planned.sort()).toEqual(real);
});

test('after a restore, not even the id of a deleted row is used again', async () => {
  const source = await smallLibrary();
  await source.db.query.deleteFrom('books').where('id', '=', 3).execute();
  const target = await migratedLibrary();
  await restoreBackup(target, await backupOf(source));
  expect(await target.db.insert('books', { title: 'New' })).toBeGreaterThan(3);
  expect(await target.db.insert('places', { name: 'b', name_key: 'b' })).toBe(2);
});

test('a backup shows one moment, whatever is written meanwhile', async () => {
  const source = await smallLibrary();
  const other = await openForTest(urlOf(source.db));
  const { query } = source.db;
  let written = 0;
  // Another process adds a book with its copy before each query of the backup.
  const executor = query.getExecutor();
  const execute = executor.executeQuery.bind(executor);
  executor.executeQuery = async (...given) => {
    await other.transaction(async () => {
      const book_id = await other.insert('books', { title: 'Late' });
      await other.insert('copies', { book_id, place_id: 1, barcode: `late ${written++}` });
    });
    return execute(...given);
  };
  const { rows } = await writeBackup(source, newFile());
  expect(written).toBeGreaterThan(10);
  expect(rows).toMatchObject({ books: 3, copies: 1 });
});

test('an old backup is loaded into its own schema, and then migrated', async () => {
  const old = await blankLibrary();
  await migrate(old.db, { migrations: (await findMigrations()).slice(0, 3) });
  await old.db.insert('books', { title: 'Emma' });
  const target = await migratedLibrary();
  await target.db.insert('counters', { name: 'from a first start', value: 1 });
  await restoreBackup(target, await backupOf(old));
  await migrate(old.db);
  expect(await contentsOf(target)).toEqual(await contentsOf(old));
});

test('a database that has books, or another program’s tables, is refused untouched', async () => {
  const library = await smallLibrary();
  const file = await backupOf(library);
  const foreign = await blankLibrary();
  await runSql(foreign.db, 'create table places (x integer)');
  for (const target of [library, foreign]) {
    const before = await contentsOf(target);
    await expect(restoreBackup(target, file)).rejects.toMatchObject({ key: 'backup.notEmpty' });
    expect(await contentsOf(target)).toEqual(before);
  }
});

test('a file that is cut short or changed is refused before any change', async () => {
  const packed = readFileSync(await backupOf(await smallLibrary()));
  const plain = gunzipSync(packed);
  const flipped = (bytes, at) => Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1);
  // Some bits of a gzip stream can change without changing what it unpacks to. That is no damage.
  function damagedFrom(at: number) {
    try {
      while (gunzipSync(flipped(packed, at)).equals(plain)) at += 1;
    } catch {
      // This one no longer unpacks.
    }
    return flipped(packed, at);
  }
  const shares = [0.1, 0.3, 0.5, 0.7, 0.9];
  const damaged = [
    ...shares.map((share) => packed.subarray(0, packed.length * share)),
    ...shares.map((share) => damagedFrom(Math.floor(packed.length * share))),
    packed.subarray(0, -1),
    flipped(plain, plain.indexOf('Hall')),
    flipped(plain, plain.indexOf('covercover')),
    plain.subarray(0, plain.lastIndexOf('sha256')),
    Buffer.from('title,author\n'.repeat(99)),
    Buffer.alloc(0),
  ];
  const target = await blankLibrary();
  const file = newFile();
  for (const bytes of damaged) {
    writeFileSync(file, bytes);
    await expect(restoreBackup(target, file)).rejects.toThrow(/^backup\.(damaged|notABackup)$/);
  }
  await expect(restoreBackup(target, `${file}.nope`)).rejects.toThrow('backup.cannotRead');
  await expect(restoreBackup(target, target.dataDir)).rejects.toThrow('backup.cannotRead');
  expect(await contentsOf(target)).toEqual({});

  writeFileSync(file, plain);
  expect(await restoreBackup(target, file)).toMatchObject({ files: 3 });
});

test.each([
  ['backup.damaged', { 'files/covers/../../out': 'x' }, {}],
  ['backup.damaged', { 'files/dustjacket.db': 'x' }, {}],
  ['backup.damaged', { 'tables/books/0.jsonl': '["one", "Emma"]' }, {}],
  ['backup.damaged', { 'tables/nope/0.jsonl': '[1]' }, {}],
  ['backup.tooNew', {}, { migrations: ['999-future'] }],
  ['backup.tooNew', {}, { version: 2, tables: null }],
])('%s: %o %o', async (key, entries, manifest) => {
  const target = await blankLibrary(`sqlite:${temporaryFolder()}/new.db`);
  await expect(restoreBackup(target, await madeUp(entries, manifest))).rejects.toThrow(key);
  expect(await contentsOf(target)).toEqual({});
});

test('a restore that fails half way keeps no row, and can be run again', async () => {
  const target = await blankLibrary();
  const books = { 'tables/books/0.jsonl': '[1, "Emma"]' };
  const broken = await madeUp({ ...books, 'tables/copies/0.jsonl': '[7, 7, "x"]' });
  await expect(restoreBackup(target, broken)).rejects.toThrow(ForeignKeyViolation);
  expect(await restoreBackup(target, await madeUp(books))).toMatchObject({ rows: { books: 1 } });
});

test('a file of the data folder that differs from the backup’s is set aside', async () => {
  const source = await smallLibrary();
  const target = await blankLibrary(`sqlite:${temporaryFolder()}/new.db`);
  putFile(target, 'covers/a/1.webp', 'newer');
  putFile(target, 'public/empty.css', '');
  const { setAsideIn } = await restoreBackup(target, await backupOf(source));
  expect(readFileSync(join(setAsideIn, 'covers/a/1.webp'), 'utf8')).toBe('newer');
  expect(existsSync(join(setAsideIn, 'public'))).toBe(false);
  expect(await contentsOf(target)).toMatchObject(await contentsOf(source));
});

test('a backup is private, replaces only a backup, and leaves nothing when it fails', async () => {
  const library = await smallLibrary();
  const file = await backupOf(library);
  expect(statSync(file).mode & 0o077).toBe(0);
  await writeBackup(library, file);
  await expect(writeBackup(library, file, { signal: AbortSignal.abort() })).rejects.toThrow(
    /aborted/,
  );
  await expect(writeBackup(await blankLibrary(), file)).rejects.toThrow('backup.noLibrary');
  await expect(writeBackup(library, join(file, 'below'))).rejects.toThrow('backup.cannotWrite');
  expect(readdirSync(join(file, '..'))).toEqual(['backup.tar.gz']);

  writeFileSync(file, 'a spreadsheet');
  await expect(writeBackup(library, file)).rejects.toThrow('backup.fileInTheWay');
});

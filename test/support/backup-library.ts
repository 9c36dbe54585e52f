import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tableNames } from '../../src/platform/db/introspection.js';
import { runSql } from '../../src/platform/db/run-sql.js';
import { openForTest, testDatabase, testDatabaseUrl } from '../databases/databases.js';
import { temporaryFolder } from './temporary-folder.js';

function libraryOn(db) {
  const clock = { time: Date.parse('2026-06-01T12:00Z'), now: () => clock.time };
  return { db, clock, dataDir: temporaryFolder() };
}

export const migratedLibrary = async () => libraryOn(await testDatabase());
export const blankLibrary = async (url?: string) =>
  libraryOn(await openForTest(url ?? (await testDatabaseUrl())));

export function putFile({ dataDir }, name: string, content: string | Buffer) {
  mkdirSync(dirname(join(dataDir, name)), { recursive: true });
  writeFileSync(join(dataDir, name), content);
}

export async function smallLibrary() {
  const library = await migratedLibrary();
  const { db } = library;
  const titles = ['红楼梦 😀', 'It\'s "quoted" \\ ?\r\n\u2028 ', ''];
  const [book_id] = await db.insertMany(
    'books',
    titles.map((title) => ({ title, added_at: 1_800_000_000_000, year: -700 })),
  );
  const place_id = await db.insert('places', { name: 'Hall', name_key: 'hall' });
  await db.insert('copies', { book_id, place_id, barcode: '001' });
  putFile(library, 'covers/a/1.webp', Buffer.alloc(200_000, 'cover'));
  putFile(library, `pages/${'über '.repeat(30)}.html`, '<h1>About</h1>');
  putFile(library, 'public/empty.css', '');
  return library;
}

/** Every table that the database really has, and every file. Less the time that a restore notes. */
export async function contentsOf({ db, dataDir }) {
  const contents = {};
  for (const table of await tableNames(db)) {
    const all = await runSql<{ name?: string }>(db, `select * from "${table}"`);
    const rows = all.filter(({ name }) => name !== 'all_books_stamped_at');
    if (table !== 'migration_lock') contents[table] = rows.map((row) => JSON.stringify(row)).sort();
  }
  for (const name of readdirSync(dataDir, { recursive: true }) as string[]) {
    const path = join(dataDir, name);
    if (statSync(path).isFile()) contents[name] = readFileSync(path, 'latin1');
  }
  return contents;
}

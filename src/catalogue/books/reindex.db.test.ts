import { expect, test } from 'vitest';
import { generateBooks } from '../../../bench/catalogue.js';
import { deskOf } from '../../../test/support/lent-books.js';
import { testLibrary } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';

test('reindex brings search, order and the count up to date after edits by SQL', async () => {
  const { db, books, bookList, addBook } = await testLibrary();
  const titles = async (query = {}) =>
    (await bookList.page(query)).entries.map(({ title }) => title);
  await addBook('Emma');
  await addBook('Middlemarch');
  await db.query.updateTable('books').set({ title: 'Walden' }).where('id', '=', 1).execute();
  await db.query
    .insertInto('books')
    .values({ title: 'Persuasion', authors: 'Jane Austen' })
    .execute();

  expect(await books.reindex(OPERATOR)).toBe(3);
  expect(await titles()).toEqual(['Middlemarch', 'Persuasion', 'Walden']);
  expect(await titles({ q: 'austen' })).toEqual(['Persuasion']);
  expect(await titles({ q: 'emma' })).toEqual([]);
});

test('in short turns beside the desk, it leaves what a rebuild would', async () => {
  const library = await testLibrary();
  const { db, books, lending, addUser } = library;
  const [first] = await books.addMany(OPERATOR, [...generateBooks(60, 1)]);
  await library.addBook('Emma', { authors: ['ann lee'] });
  const staff = await addUser('sam', 'librarian');
  await deskOf(library).lend(first, staff);
  await lending.loans.takeBack(staff, first.copies[0].id);

  const update = db.query.updateTable('books');
  await update.set({ title: 'Walden', description: 'A pond' }).where('id', '=', 30).execute();
  await update.set({ authors: '["Ann Lee"]' }).where('id', '=', 61).execute();
  await db.query.deleteFrom('copies').where('book_id', 'in', [2, 40]).execute();
  await db.query.deleteFrom('books').where('id', 'in', [2, 40]).execute();

  async function index() {
    const rows = (table) => db.query.selectFrom(table).selectAll().execute();
    const tables = ['search_terms', 'search_entries', 'search_values', 'search_segments'];
    const found = [];
    for (const table of [...tables, 'description_terms', 'description_entries']) {
      for (const { postings, ...row } of await rows(table)) {
        found.push(JSON.stringify([table, row, postings?.match(/.../g).sort()]));
      }
    }
    return found.sort();
  }

  const writes = () =>
    db.query
      .selectFrom('counters')
      .select('value')
      .where('name', '=', 'search_writes')
      .executeTakeFirstOrThrow();
  const before = await writes();
  expect(await books.reindex(OPERATOR)).toBe(59);
  expect((await writes()).value - before.value).toBeGreaterThanOrEqual(5);
  const mended = await index();

  await db.query.deleteFrom('search_terms').execute();
  expect(await books.rebuildIndex(OPERATOR)).toBe(59);
  expect(mended).toEqual(await index());
});

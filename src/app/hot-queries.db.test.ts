import { expect, test } from 'vitest';
import { generateBooks } from '../../bench/catalogue.js';
import { recordSql, testDatabase } from '../../test/databases/databases.js';
import { largeScans, planOf } from '../../test/databases/query-plans.js';
import { testSite } from '../../test/support/library.js';
import { OPERATOR } from '../base/access.js';
import { paths } from '../base/paths/index.js';
import { BOOK_SORTS } from '../catalogue/books/list/schema.js';
import { runSql } from '../platform/db/run-sql.js';

async function stockedSite() {
  const site = await testSite();
  const { db } = site;
  const shelved = [...generateBooks(1500, 1)].map((book) => ({ ...book, callNumber: book.title }));
  const books = await site.books.addMany(OPERATOR, shelved);
  if (db.engine !== 'sqlite') {
    await runSql(db, `analyze ${db.engine === 'mysql' ? 'table' : ''} books, copies, search_terms`);
  }
  const staff = await site.signedIn('librarian');
  await staff.get('/books');

  /** Checks a request's queries, the session's among them, and gives them. */
  async function expectCheap(
    name: string,
    most: number,
    request: () => Promise<{ status: number }>,
  ) {
    const statements = await recordSql(db, async () => {
      expect((await request()).status, name).toBeLessThan(400);
    });
    const all = statements.map(({ sql }) => sql).join('\n');
    // The preferences are read now and then, whatever the page.
    const counted = statements.filter(({ sql }) => !/from .preferences./.test(sql));
    expect.soft(counted.length, `${name}:\n${all}\n`).toBeLessThanOrEqual(most);
    for (const statement of statements) {
      expect.soft(await largeScans(db, statement), `${name}: ${statement.sql}`).toEqual([]);
    }
    return statements;
  }
  const expectCheapPage = (path: string, most: number) =>
    expectCheap(path, most, () => staff.get(path));
  return { ...site, books, staff, expectCheap, expectCheapPage };
}

test('a query without an index is noticed', async () => {
  const db = await testDatabase();
  for (const rest of ['where pages = 100', 'order by pages limit 1']) {
    const sql = `select title from books ${rest}`;
    expect(await largeScans(db, { sql, parameters: [] }), sql).toEqual(['books']);
  }
});

test('every page of the list, in every order, is a few queries along an index', async () => {
  const { db, staff, expectCheapPage } = await stockedSite();
  for (const sort of BOOK_SORTS) {
    for (const order of ['asc', 'desc']) {
      const first = `/books?sort=${sort}&order=${order}`;
      const last = `${first}&before=end`;
      const next = (await staff.get(first)).link('Next')!;
      const previous = (await staff.get(last)).link('Previous')!;
      const jump = `${first}&from=${sort === 'year' ? 2000 : 'm'}`;

      for (const path of [first, next, previous, last, jump]) {
        const statements = await expectCheapPage(path, 5);
        const ofBooks = statements.filter(({ sql }) => /from .books./.test(sql));
        expect(ofBooks).not.toEqual([]);
        for (const one of ofBooks) expect.soft((await planOf(db, one)).sorts, one.sql).toBe(false);
      }
    }
  }
});

test('a book’s page and a search take a few queries, each by an index', async () => {
  const { books, expectCheapPage } = await stockedSite();
  const book = books.find(({ isbn }) => isbn)!;
  await expectCheapPage(paths.book(book), 4);
  for (const text of ['the', 'th', 'the of', book.authors[0]!, book.isbn!]) {
    await expectCheapPage(`/books?q=${encodeURIComponent(text)}`, 10);
  }
  await expectCheapPage('/books?q=%22of+the%22', 13);
  await expectCheapPage('/books?q=the&sort=year', 6);
  await expectCheapPage('/books?tag=Poetry&available=true', 7);
  await expectCheapPage('/books/suggestions?q=hist', 10);
});

test('a reader’s first page and a book’s shelves take a few queries, each by an index', async () => {
  const { books, visitor, expectCheap } = await stockedSite();
  await expectCheap('the list', 5, () => visitor.get('/books'));
  const { id } = books.find(({ series, tags }) => series && tags.length > 2)!;
  await expectCheap('the shelves', 22, () => visitor.get(paths.relatedBooks(id)));
});

test('a scan at the desk takes a few queries, each by an index', async () => {
  const { books, staff, addUser, expectCheap, expectCheapPage, copies } = await stockedSite();
  const { id: borrower } = await addUser('ada', 'member', { cardNumber: 'C-17' });
  const { barcode } = books[700]!.copies[0]!;
  const state = async () => (await copies.withBarcodes([barcode]))[0]?.state;

  await expectCheap('a card', 9, () => staff.post('/desk', { scan: 'C-17' }));
  await expectCheap('a loan', 23, () => staff.post('/desk', { scan: barcode, borrower }));
  expect(await state()).toBe('on_loan');
  await expectCheapPage(`/desk?borrower=${borrower}&answered=true`, 7);
  await expectCheap('a return', 16, () => staff.post('/desk', { scan: barcode }));
  expect(await state()).toBe('available');
});

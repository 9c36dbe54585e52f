import { expect, test } from 'vitest';
import { deskOf } from '../../../test/support/lent-books.js';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';

/** In Sydney, where each of these loans is a day later than in UTC. */
async function siteWithLoans() {
  const site = await testSite({ TIME_ZONE: 'Australia/Sydney' });
  const desk = deskOf(site);
  const kim = await site.addUser('kim');
  const emma = await site.addBook('Emma', { authors: ['Jane Austen'], isbn: '9780306406157' });
  const walden = await site.addBook('Walden');
  await site.addBook('=Tides', { authors: ['Ann Lee', 'Bo Ek'] });
  await site.addBook('Atlas', { copies: [{ state: 'reference' }] });
  await site.addBook('Wished for', { copies: [] });

  const loans = { '03-31': walden, '04-01': walden, '04-02': walden, '05-19': emma, '05-20': emma };
  for (const [day, book] of Object.entries(loans)) {
    site.clock.set(`2026-${day}T20:00Z`);
    await desk.lend(book, kim);
    await desk.takeBack(book);
  }
  const librarian = await site.signedIn('librarian');
  const csv = async (path) => (await librarian.get(path)).body.trim().split('\r\n');
  return { ...site, kim, walden, librarian, csv };
}

test('loans count for the library’s own day and month, and quiet ones are zero', async () => {
  const { csv } = await siteWithLoans();
  const days = await csv('/reports/loans.csv');
  const months = await csv('/reports/loans.csv?per=month');

  expect([days.length, months.length]).toEqual([31, 13]);
  expect(days.slice(-3)).toEqual(['2026-05-19,0', '2026-05-20,1', '2026-05-21,1']);
  expect(months.slice(-3)).toEqual(['2026-03,0', '2026-04,3', '2026-05,2']);
});

test('the most borrowed are those of the time that is chosen', async () => {
  const { csv, librarian } = await siteWithLoans();
  const emma = "Emma,Jane Austen,'9780306406157,,2";

  expect((await csv('/reports/most-borrowed.csv')).slice(1)).toEqual([emma]);
  expect((await csv('/reports/most-borrowed.csv?per=month')).slice(1)).toEqual([
    'Walden,,,,3',
    emma,
  ]);
  const page = await librarian.get('/reports?per=month');
  expect(page.texts('cite')).toEqual(['Walden', 'Emma', '=Tides']);
});

test('a book is never borrowed only if it could have been', async () => {
  const { csv } = await siteWithLoans();

  expect(await csv('/reports/never-borrowed.csv')).toEqual([
    'Title,Authors,ISBN,Call number,Added',
    `'=Tides,"Ann Lee; Bo Ek",,,2026-03-02`,
  ]);
});

test('loans still count when their book and their borrower are deleted', async () => {
  const { csv, users, books, kim, walden } = await siteWithLoans();
  await books.removeMany(OPERATOR, [walden.id]);
  await users.remove(OPERATOR, kim.id);

  expect(await csv('/reports/loans.csv?per=month')).toContain('2026-04,3');
  expect(await csv('/reports/most-borrowed.csv?per=month')).toHaveLength(2);
});

test('the download of books never borrowed has them all, once', async () => {
  const site = await testSite();
  const titles = Array.from({ length: 1001 }, (_, i) => `Book ${i}`);
  await site.books.addMany(
    OPERATOR,
    titles.map((title) => ({ title })),
  );
  const librarian = await site.signedIn('librarian');
  const rows = (await librarian.get('/reports/never-borrowed.csv')).body.trim().split('\r\n');

  expect(rows.slice(1).map((row) => row.split(',')[0])).toEqual(titles);
  expect((await librarian.get('/reports')).text()).toContain('The 20 that have waited longest');
});

test('the home page has reports for librarians alone', async () => {
  const { librarian, signedIn } = await siteWithLoans();
  const home = await librarian.get('/');

  expect(home.text()).toContain('2 loans in the last 30 days. The busiest day');
  expect(home.all('a.download')).toHaveLength(3);
  expect((await (await signedIn('member')).get('/')).text()).not.toMatch(/\d loans|Never/);
});

test('an author whom SQL wrote as plain text is in the reports', async () => {
  const { csv, db, librarian } = await siteWithLoans();
  await db.query.updateTable('books').set({ authors: 'Ann Lee' }).execute();

  expect((await librarian.get('/')).status).toBe(200);
  expect(await csv('/reports/never-borrowed.csv')).toContain("'=Tides,Ann Lee,,,2026-03-02");
});

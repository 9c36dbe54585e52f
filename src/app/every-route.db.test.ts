import { expect, test } from 'vitest';
import { generateBooks } from '../../bench/catalogue.js';
import { ageLibrary } from '../../bench/years/age.js';
import { furnish } from '../../bench/years/furnish.js';
import { visitsOf } from '../../bench/years/visits.js';
import { recordSql } from '../../test/databases/databases.js';
import { largeScans } from '../../test/databases/query-plans.js';
import { PASSWORD, testSite } from '../../test/support/library.js';
import { OPERATOR } from '../base/access.js';
import { runSql } from '../platform/db/run-sql.js';

/** What a page may read whole, though it shows a fixed amount. */
const ALLOWED: Record<string, string> = {
  // They count everyone, search within names, or offer every group.
  '/users': 'users',
  '/users/new': 'users',
  '/users/1/edit': 'users',
  '/cards': 'users',
  '/api/v1/users': 'users',
  // The API's totals are exact.
  '/api/v1/loans?list=past': 'loans',
  // They say how much a step would touch.
  '/places': 'copies',
  '/places/1/delete': 'copies',
  '/fields/1/delete': 'books',
  '/gaps/new': 'books',
  // It never holds more than 200.
  '/settings/oidc/attempts': 'oidc_attempts',
  '/settings/oidc/attempts/1': 'oidc_attempts',
  // The last run only.
  '/gaps': 'gap_lookups',
  '/gaps/progress': 'gap_lookups',
  // The open holds and those of the last month, any of which may need a reminder.
  '/reminders': 'holds',
  '/reminders/slips': 'holds',
  // They stop after a page, which the plan does not show. The loans also offer every group.
  '/shelves': 'books',
  '/loans': 'loan_overrides users',
};

test('no page scans a growing table, unless it shows all of it', { timeout: 120_000 }, async () => {
  const site = await testSite();
  const { db } = site;
  await site.books.addMany(OPERATOR, [...generateBooks(1000, 1)]);
  await ageLibrary(site);
  const library = await furnish(site);
  if (db.engine !== 'sqlite') {
    const tables = 'books, copies, search_terms, users, loans, holds, stock_scans';
    await runSql(db, `analyze ${db.engine === 'mysql' ? 'table' : ''} ${tables}`);
  }
  const clients = { visitor: site.visitor, member: site.newClient(), staff: site.newClient() };
  await clients.member.post('/login', {
    screenName: library.member.screenName,
    password: PASSWORD,
  });
  await clients.staff.post('/login', { screenName: 'staff', password: PASSWORD });

  const explained = new Map<string, string[]>();
  const scans: string[] = [];
  for (const { path, as, shows, status } of visitsOf(site.app.routeTable, library)) {
    const statements = await recordSql(db, async () => {
      expect.soft((await clients[as].get(path)).status, path).toBe(status);
    });
    for (const statement of shows === 'all' ? [] : statements) {
      const tables = explained.get(statement.sql) ?? (await largeScans(db, statement));
      explained.set(statement.sql, tables);
      const allowed = ALLOWED[path] ?? ALLOWED[path.split('?')[0]!];
      const wrong = tables.filter((table) => !allowed?.split(' ').includes(table));
      if (wrong.length > 0)
        scans.push(`${path} scans ${wrong}: ${statement.sql.replace(/\s+/g, ' ')}`);
    }
  }
  expect(explained.size).toBeGreaterThan(100);
  expect(scans).toEqual([]);
});

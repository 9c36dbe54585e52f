import { expect, test } from 'vitest';
import { writeFiles } from '../../../test/support/folders.js';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { PART_SIZE } from './store.js';

const BASE_URL = 'https://example.org/library';
const addressesIn = (xml: string) => [...xml.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, loc]) => loc);

/** As a crawler reads it: a rule is a prefix, in which * is any text. */
function isKeptOut(robots: string, path: string) {
  return [...robots.matchAll(/^Disallow: (.+)$/gm)].some(([, rule]) =>
    new RegExp(`^${rule.replace(/[?.]/g, '\\$&').replaceAll('*', '.*')}`).test(path),
  );
}

test.each(['', '/library'])('under "%s", crawlers get books, and no filter', async (base) => {
  const { visitor } = await testSite({ BASE_URL: `https://example.org${base}` });
  const { body, headers } = await visitor.get('/robots.txt');
  const keptOut = [
    '/books?q=emma',
    '/books/?sort=year',
    '/books?available=true&page=2700',
    '/books/1/related',
    '/books/suggestions',
    '/filters/author',
    '/authors?from=b',
    '/api/v1/books',
  ];
  const open = ['/', '/books', '/books/1-related-tales', '/lists/1', '/sitemap-1.xml'];

  expect([...keptOut, ...open].filter((path) => isKeptOut(body, base + path))).toEqual(keptOut);
  expect(body).toContain(`\nSitemap: https://example.org${base}/sitemap.xml\n`);
  expect(headers['content-type']).toBe('text/plain; charset=utf-8');
});

test('the sitemap’s parts name each book once, and skip ranges that have none', async () => {
  const { visitor, addBook, db } = await testSite({ BASE_URL });
  await addBook('Émile & <Sophie>');
  const row = await db.query.selectFrom('books').selectAll().executeTakeFirstOrThrow();
  const ids = [PART_SIZE, PART_SIZE + 1, 5 * PART_SIZE];
  const rows = ids.map((id) => ({ ...row, id, title: '红' }));
  await db.query.insertInto('books').values(rows).execute();

  const parts = addressesIn((await visitor.get('/library/sitemap.xml')).body);
  expect(parts).toEqual([1, 2, 5].map((part) => `${BASE_URL}/sitemap-${part}.xml`));
  const pages = await Promise.all(parts.map((part) => visitor.get(new URL(part).pathname)));
  expect(pages.flatMap(({ body }) => addressesIn(body))).toEqual([
    `${BASE_URL}/`,
    `${BASE_URL}/books/1-emile-sophie`,
    ...ids.map((id) => `${BASE_URL}/books/${id}-%E7%BA%A2`),
  ]);
  expect(pages[0].body).toMatch(/^<\?xml /);
  expect(pages[0].body).toContain(`<lastmod>${new Date(row.changed_at).toISOString()}</lastmod>`);
  for (const part of ['3', '0', 'x', '9'.repeat(30)]) {
    expect((await visitor.get(`/library/sitemap-${part}.xml`)).status).toBe(404);
  }
});

test('a closed catalogue has no sitemap, and keeps crawlers out of its own path', async () => {
  const { visitor, addBook, preferences } = await testSite({ BASE_URL });
  await addBook('Emma');
  await preferences.update(OPERATOR, { isOpenToVisitors: false });
  const { body } = await visitor.get('/library/robots.txt');
  expect(body).toBe('User-agent: *\nDisallow: /library/\n');
  expect((await visitor.get('/library/sitemap.xml')).status).toBe(404);
  expect((await visitor.get('/library/sitemap-1.xml')).status).toBe(404);
});

test('an owner’s robots.txt wins', async () => {
  const { visitor, settings } = await testSite();
  writeFiles(settings.DATA_DIR, { 'public/robots.txt': 'User-agent: *\nDisallow: /\n' });
  expect((await visitor.get('/robots.txt')).body).toBe('User-agent: *\nDisallow: /\n');
});

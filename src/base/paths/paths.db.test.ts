import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';
import { paths, pathsUnder } from './index.js';

test('every path leads to a route', async () => {
  const { app } = await testSite();
  const patterns = app.routeTable.map(({ url }) => url.replace(/:\w+/g, '7').replace('*', '7'));
  const { book, cover, asset, deleteUserToken, ...plain } = paths;
  const built = Object.values(plain).map((build) => (build.length === 2 ? build(7) : build()));
  built.push(deleteUserToken(7, 7));
  expect(built.filter((path) => !patterns.includes(path))).toEqual([]);
});

test('a name or a query cannot break out of its place in a path', () => {
  expect(paths.backup('../a?b')).toBe('/backups/..%2Fa%3Fb');
  expect(paths.editBook(7, { back: '/books?q=a&b' })).toBe(
    '/books/7/edit?back=%2Fbooks%3Fq%3Da%26b',
  );
});

test('a view’s links have the sub-path', () => {
  expect(pathsUnder('/library').book({ id: 7, title: 'Émile' })).toBe('/library/books/7-emile');
});

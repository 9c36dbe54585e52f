import { once } from 'node:events';
import { createServer } from 'node:http';
import { freePort } from '../../test/peers/ports.js';
import { expect, test as base } from '../fixtures.js';

const test = base.extend<{ otherSites: number }>({
  // One server, which the browser knows as both school.test and stranger.test.
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async otherSites({}, use) {
    const port = await freePort();
    const server = createServer((_request, response) => response.end('Our site')).listen(
      port,
      '127.0.0.1',
    );
    await once(server, 'listening');
    await use(port);
    server.close().closeAllConnections();
  },
  settings: ({ otherSites }, use) => use({ CORS_ORIGINS: `http://school.test:${otherSites}` }),
});

test('the school’s site can show the library’s books, and another site cannot', async ({
  library,
  page,
  otherSites,
}) => {
  await library.addBook('Emma');
  // The header makes the browser ask first, with OPTIONS.
  const readTitles = () =>
    page.evaluate(async (url) => {
      const answer = await fetch(url, { headers: { 'content-type': 'application/json' } });
      return (await answer.json()).items.map(({ title }) => title);
    }, `${library.url}/api/v1/books`);

  await page.goto(`http://school.test:${otherSites}`);
  expect(await readTitles()).toEqual(['Emma']);

  await page.goto(`http://stranger.test:${otherSites}`);
  await expect(readTitles()).rejects.toThrow('Failed to fetch');
});

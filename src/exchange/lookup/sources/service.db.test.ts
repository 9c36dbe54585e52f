import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { ISBNS, startIsbnServer, tooManyRequests } from '../../../../test/peers/isbn-server.js';
import { lookupSite } from '../../../../test/support/lookup-site.js';
import { VISITOR } from '../../../base/access.js';
import { Forbidden } from '../../../base/errors.js';
import type { Finding } from './service.js';

const [ISBN, OTHER] = ISBNS;
const causes = ({ reasons }: Finding) => reasons.map(({ key }) => key.split('.').at(-1));

test('Open Library is asked for both spellings, by a named program with a contact', async () => {
  const { service, find } = await lookupSite({ contact: 'library@example.org' });
  const subjects = ['Accessible book', 'Sea stories, Fiction', 'nyt:fiction=2008', 'fiction'];
  service.addEdition('0306406152', 'Tides', {
    subtitle: 7,
    subjects: subjects.map((name) => ({ name })),
  });

  const { details, cover } = await find(ISBN);
  expect(details).toMatchObject({
    title: 'Tides',
    subtitle: null,
    authors: ['Ann Lee'],
    publisher: 'Harbour Press',
    year: 1999,
    pages: 212,
    isbn: ISBN,
    tags: ['Sea stories', 'Fiction'],
  });
  expect(cover?.toString('latin1', 8, 12)).toBe('WEBP');
  expect(service.requests[0].userAgent).toMatch(/^Dustjacket\/\d\S+ \(library@example\.org\)$/);
});

test('Google Books gets the key, and only a volume with this ISBN counts', async () => {
  const { service, find } = await lookupSite({ order: ['googleBooks'], googleBooksKey: 'k-1' });
  expect(causes(await find(ISBN))).toEqual(['unknown']);
  service.addVolume(OTHER, 'Another book');
  expect(causes(await find(ISBN))).toEqual(['unknown']);

  service.addVolume(ISBN, 'Tides', { publishedDate: '2004-05', pageCount: 0, language: 'de' });
  const { details } = await find(ISBN);
  expect(details).toMatchObject({ title: 'Tides', year: 2004, pages: null, language: 'de' });
  expect(service.requests[0].url.search).toBe(`?q=isbn%3A${ISBN}&key=k-1`);
});

test('a later service only fills gaps, and is not asked once the book is whole', async () => {
  const { service, find, choose } = await lookupSite({ order: ['googleBooks', 'openLibrary'] });
  service.addVolume(ISBN, 'Tides', { publisher: 'Quay' });
  service.addEdition(ISBN, 'TIDES: a novel');
  const found = await find(ISBN);
  expect(found.details).toMatchObject({ title: 'Tides', publisher: 'Quay', authors: ['Ann Lee'] });
  expect(found.cover).toBeDefined();

  await choose({ order: ['openLibrary', 'googleBooks'] });
  service.requests.length = 0;
  await find(ISBN);
  expect(service.requests.map(({ url }) => url.pathname)).not.toContain('/books/v1/volumes');
});

test.each([
  ['120', 120],
  ['Mon, 02 Mar 2026 10:05:01 GMT', 300],
  [undefined, 60],
  ['999999', 3600],
])('after 429 with Retry-After %s, a service is left alone for %i s', async (header, seconds) => {
  const { service, find, clock } = await lookupSite();
  service.answerOnce(ISBN, tooManyRequests(header));
  expect((await find(ISBN)).retryAt).toBe(clock.now() + seconds * 1000);

  clock.advance((seconds - 10) * 1000);
  expect(causes(await find(OTHER))).toEqual(['busy']);
  expect(service.requests).toHaveLength(1);
  clock.advance(10_000);
  expect(causes(await find(OTHER))).toEqual(['unknown']);
});

test('look-ups at the same moment each wait for their turn', async () => {
  const { find, choose } = await lookupSite();
  // A server for which the library's clock stands still.
  const service = await startIsbnServer();
  onTestFinished(service.stop);
  await choose(service.choices);
  const start = performance.now();
  await Promise.all([find(ISBN), find(OTHER)]);
  expect(service.requests).toHaveLength(2);
  expect(performance.now() - start).toBeGreaterThan(900);
});

test('a service that stalls, before or within its answer, is given up', async () => {
  const { service, find, clock } = await lookupSite();
  service.hold(ISBN);
  expect(causes(await find(ISBN, 100))).toEqual(['slow']);
  clock.advance(1000);
  service.answerOnce(OTHER, (response) => response.write('{'));
  expect(causes(await find(OTHER, 100))).toEqual(['slow']);
});

test('an error, a web page and an answer past the limit each give a reason', async () => {
  const { service, find } = await lookupSite();
  const huge = gzipSync(`{${' '.repeat(3_000_000)}}`);
  service.answerOnce(ISBN, (response) => response.writeHead(500).end());
  service.answerOnce(ISBN, (response) => response.end('<h1>Sign in to the wifi</h1>'));
  service.answerOnce(ISBN, (response) => response.setHeader('content-encoding', 'gzip').end(huge));
  for (const cause of ['refused', 'garbled', 'garbled']) {
    expect(causes(await find(ISBN))).toEqual([cause]);
  }
});

test('no cover address and no redirect leads to a server that was not chosen', async () => {
  const { service, find } = await lookupSite();
  const stranger = await startIsbnServer();
  onTestFinished(stranger.stop);
  const redirectOnce = (part: string) =>
    service.answerOnce(part, (response) =>
      response.writeHead(302, { location: stranger.coverUrl }).end(),
    );

  service.addEdition(ISBN, 'Tides', { cover: { large: stranger.coverUrl } });
  expect(await find(ISBN)).toMatchObject({ details: { title: 'Tides' }, cover: undefined });
  service.addEdition(OTHER, 'Birds');
  redirectOnce('/b/id/');
  expect(causes(await find(OTHER))).toEqual(['noCover']);
  redirectOnce(OTHER);
  expect(causes(await find(OTHER))).toEqual(['elsewhere']);
  expect(stranger.requests).toEqual([]);
});

test('a cover that is no picture costs only the cover', async () => {
  const { service, find } = await lookupSite();
  service.addEdition(ISBN, 'Tides');
  service.answerOnce('/b/id/', (response) => response.end('<svg/>'));
  expect(await find(ISBN)).toMatchObject({ details: { title: 'Tides' }, cover: undefined });
});

test('nothing is sent with no service chosen, or for a visitor', async () => {
  const { service, find, choose, lookup } = await lookupSite();
  const timeouts = { eachMs: 100, signal: new AbortController().signal };
  await expect(lookup.find(VISITOR, ISBN, timeouts)).rejects.toThrow(Forbidden);
  await choose({ order: [] });
  expect(causes(await find(ISBN))).toEqual(['off']);
  expect(service.requests).toEqual([]);
});

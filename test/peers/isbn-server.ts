// A look-up server on loopback, which answers in the shapes of Open Library and Google Books.
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { picture } from '../samples/pictures.js';

type Answer = (response: ServerResponse) => unknown;

export const ISBNS = [
  '9780306406157',
  '9780804429573',
  '9781000000009',
  '9781000000016',
  '9781000000023',
];

export const tooManyRequests =
  (retryAfter?: string): Answer =>
  (response) =>
    response.writeHead(429, retryAfter ? { 'retry-after': retryAfter } : {}).end('{"status":429}');

export async function startIsbnServer(onRequest = () => {}) {
  const editions = new Map<string, object>();
  const volumes: object[] = [];
  const upcoming: { part: string; answer: Answer }[] = [];
  const requests: { url: URL; userAgent: string | undefined }[] = [];
  const cover = await picture(300, 450).jpeg().toBuffer();

  function answerAsUsual({ pathname, searchParams }: URL, response: ServerResponse) {
    const json = (body: object) =>
      response.setHeader('content-type', 'application/json').end(JSON.stringify(body));

    if (pathname === '/api/books.json') {
      const keys = searchParams.get('bibkeys')!.split(',');
      json(Object.fromEntries(keys.map((key) => [key, editions.get(key)])));
    } else if (pathname === '/books/v1/volumes') {
      const items = volumes.map((volumeInfo) => ({ kind: 'books#volume', volumeInfo }));
      json({ kind: 'books#volumes', totalItems: items.length, items: items[0] && items });
    } else if (pathname === '/b/id/1-L.jpg') {
      response.writeHead(302, { location: '/archive/1-L.jpg' }).end();
    } else if (pathname === '/archive/1-L.jpg') {
      response.end(cover);
    } else {
      response.writeHead(404).end();
    }
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url!, origin);
    requests.push({ url, userAgent: request.headers['user-agent'] });
    onRequest();
    const index = upcoming.findIndex(({ part }) => url.href.includes(part));
    if (index >= 0) await upcoming.splice(index, 1)[0].answer(response);
    if (!response.headersSent) answerAsUsual(url, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const coverUrl = `${origin}/b/id/1-L.jpg`;

  /** For the next request whose address has that part. */
  const answerOnce = (part: string, answer: Answer) => void upcoming.push({ part, answer });

  return {
    origin,
    coverUrl,
    requests,
    answerOnce,
    /** The library's choices that lead here, and nowhere else. */
    choices: { openLibraryUrl: origin, googleBooksUrl: origin, sruUrl: `${origin}/sru` },

    addEdition(isbn: string, title: string, more = {}) {
      editions.set(`ISBN:${isbn}`, {
        title,
        authors: [{ name: 'Ann Lee' }],
        publishers: [{ name: 'Harbour Press' }],
        publish_date: 'March 5, 1999',
        number_of_pages: 212,
        cover: { large: coverUrl },
        ...more,
      });
    },

    addVolume(isbn: string, title: string, more = {}) {
      volumes.push({
        title,
        industryIdentifiers: [{ type: 'ISBN_13', identifier: isbn }],
        ...more,
      });
    },

    /** Keeps the next answer about this ISBN back, until the function that it gives is called. */
    hold(isbn: string) {
      let release = () => {};
      const released = new Promise<void>((resolve) => (release = resolve));
      answerOnce(isbn, () => released);
      return release;
    },

    async stop() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

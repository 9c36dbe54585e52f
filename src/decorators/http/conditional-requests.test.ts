import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import compress from '@fastify/compress';
import serveStatic from '@fastify/static';
import { expect, test } from 'vitest';
import {
  decoratedApp,
  folderOf,
  loggingApp,
  writeFiles,
} from '../../../test/support/decorated-app.js';

const frame = (body) => `<html><!--${'-'.repeat(1000)}--><body>${body}</body></html>`;
const decorated = frame('<p>é</p>');
const publicFiles = { 'a.html': '<p>é</p>', 'index.html': '<p>é</p>', 'a.css': '0123456789' };

async function staticSite() {
  const site = await decoratedApp({ 'main.eta': frame('<%~ it.page.body %>') });
  await site.app.register(compress);
  await site.app.register(serveStatic, { root: folderOf(publicFiles) });
  site.app.get('/page', (_, reply) => reply.sendFile('a.html'));
  site.app.get('/file', (_, reply) => reply.sendFile('a.css'));
  site.app.get('/method', (request, reply) => reply.header('x-method', request.method).send());
  const ask = (url, headers = {}, method = 'GET') => site.app.inject({ url, headers, method });
  return { ...site, ask };
}

const listen = (app) => app.listen({ host: '127.0.0.1', port: 0 });

test.each(['/a.html', '/', '/page'])('the static page %s arrives whole', async (url) => {
  const { ask } = await staticSite();
  const { body, headers } = await ask(url, { range: 'bytes=0-3' });
  expect(body).toBe(decorated);
  expect(headers['content-length']).toBe(String(Buffer.byteLength(decorated)));
  expect(headers).not.toHaveProperty('accept-ranges');
  expect(headers).not.toHaveProperty('last-modified');
});

test.each(['/a.html', '/page', '/file', '/a.css'])(
  'HEAD %s has the headers of GET',
  async (url) => {
    const address = await listen((await staticSite()).app);
    async function headersOf(method) {
      const answer = await fetch(address + url, {
        method,
        headers: { 'accept-encoding': 'identity' },
      });
      await answer.text();
      return ['content-length', 'content-type', 'etag', 'vary'].map((name) =>
        answer.headers.get(name),
      );
    }
    expect(await headersOf('HEAD')).toEqual(await headersOf('GET'));
  },
);

test('a route still sees HEAD as HEAD', async () => {
  const { ask } = await staticSite();
  expect((await ask('/method', {}, 'HEAD')).headers['x-method']).toBe('HEAD');
});

test.each(['GET', 'HEAD'])('%s gets 304 only until the decorator changes', async (method) => {
  const { ask, root } = await staticSite();
  const first = await ask('/page');
  const again = { 'if-none-match': first.headers.etag };
  const unchanged = await ask('/page', again, method);
  expect([unchanged.statusCode, unchanged.body]).toEqual([304, '']);
  expect(unchanged.headers).toMatchObject({ etag: first.headers.etag, vary: first.headers.vary });

  writeFiles(root, { 'main.eta': 'new[<%~ it.page.body %>]' });
  expect((await ask('/page', again, method)).statusCode).toBe(200);
  expect((await ask('/page', again)).body).toBe('new[<p>é</p>]');
});

test('the validators of the bare page never give a 304 for the decorated one', async () => {
  const { ask } = await staticSite();
  const { headers } = await ask('/a.html', { 'hx-request': 'true' });
  expect((await ask('/a.html', { 'if-none-match': headers.etag })).body).toBe(decorated);
  const since = { 'if-modified-since': headers['last-modified'] };
  expect((await ask('/a.html', since)).body).toBe(decorated);
});

test('a 304 is empty, and the next reply on its connection is whole', async () => {
  const { app, ask } = await staticSite();
  const { etag } = (await ask('/a.html')).headers;
  const socket = connect(Number(new URL(await listen(app)).port), '127.0.0.1');
  const get = (header) => `GET /a.html HTTP/1.1\r\nHost: a\r\n${header}\r\n\r\n`;
  socket.write(get(`If-None-Match: ${etag}`) + get('Connection: close'));

  expect((await text(socket)).split('\r\n\r\n')).toEqual([
    expect.stringMatching(/^HTTP\/1.1 304/),
    expect.stringMatching(/^HTTP\/1.1 200/),
    decorated,
  ]);
});

test.each(['/a.css', '/file'])(
  '%s, which is no page, keeps its 304 and its ranges',
  async (url) => {
    const { ask } = await staticSite();
    const { etag, 'last-modified': date } = (await ask(url)).headers;
    expect((await ask(url, { 'if-none-match': etag })).statusCode).toBe(304);
    expect((await ask(url, { 'if-modified-since': date })).statusCode).toBe(304);

    const part = await ask(url, { range: 'bytes=2-4' });
    expect([part.statusCode, part.body]).toEqual([206, '234']);
    expect(part.headers).toMatchObject({ 'content-range': 'bytes 2-4/10', 'content-length': '3' });
    expect((await ask(url, { range: 'bytes=-2' })).body).toBe('89');
    expect((await ask(url, { range: 'bytes=7-' })).body).toBe('789');
    expect((await ask(url, { range: 'bytes=10-' })).statusCode).toBe(416);
    expect((await ask(url, { range: 'bytes=2-4', 'if-range': '"old"' })).body).toBe('0123456789');
  },
);

test('a proxied application’s compressed page is decorated, with validators of its own', async () => {
  const { app: legacy } = loggingApp();
  await legacy.register(compress, { threshold: 0 });
  await legacy.register(serveStatic, { root: folderOf(publicFiles) });
  const upstream = await listen(legacy);

  const { app } = await decoratedApp({ 'main.eta': frame('<%~ it.page.body %>') });
  app.get('/a.html', ({ raw }) =>
    fetch(upstream + raw.url, { method: raw.method, headers: raw.headers }),
  );

  const { body, headers } = await app.inject('/a.html');
  expect([body, headers['content-encoding']]).toEqual([decorated, undefined]);
  const again = await app.inject({ url: '/a.html', headers: { 'if-none-match': headers.etag } });
  expect(again.statusCode).toBe(304);
});

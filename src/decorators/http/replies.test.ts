import { Readable } from 'node:stream';
import { brotliCompressSync, deflateRawSync, deflateSync, gunzipSync, gzipSync } from 'node:zlib';
import compress from '@fastify/compress';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import {
  decoratedApp,
  folderOf,
  labelled,
  loggingApp,
} from '../../../test/support/decorated-app.js';
import { decorators, parsePage } from '../index.js';

const page = '<p>é</p>';
const decorated = `main[${page}]`;

async function answerTo(handler, options = {}) {
  const { app, logged } = await decoratedApp(labelled('main'), options);
  app.get('/page', (_, reply) => handler(reply.type('text/html')));
  return { ...(await app.inject('/page')), logged };
}

const bytewise = (text) => [...Buffer.from(text)].map((byte) => Buffer.from([byte]));

test.each([
  ['a string', () => page],
  ['a buffer', () => Buffer.from(page)],
  ['a stream that splits a character', () => Readable.from(bytewise(page))],
  ['a web stream', () => new Blob([page]).stream()],
  ['a Response', () => new Response(page, { headers: { 'content-type': 'text/html' } })],
])('%s is decorated, with the length of the final bytes', async (_, payload) => {
  const { body, headers } = await answerTo((reply) => reply.send(payload()));
  expect(body).toBe(decorated);
  expect(headers['content-length']).toBe(String(Buffer.byteLength(decorated)));
});

test.each([
  ['text/html', 'utf-8'],
  ['TEXT/HTML; charset="KOI8-R"', 'koi8-r'],
])('text sent as %s comes out the same, in UTF-8', async (type, charset) => {
  const { app } = await decoratedApp({ 'main.eta': '<%~ it.page.title %>' });
  const bytes = iconv.encode('<title>Привет</title>', charset);
  app.get('/page', (_, reply) => reply.type(type).send(bytes));
  const { body, headers } = await app.inject('/page');
  expect([body, headers['content-type']]).toEqual(['Привет', 'text/html; charset=utf-8']);
});

test.each([
  ['gzip', gzipSync],
  ['br', brotliCompressSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
])('a page that is already in %s is unpacked and decorated', async (encoding, pack) => {
  const answer = await answerTo((reply) =>
    reply.header('content-encoding', encoding).send(pack(page)),
  );
  expect([answer.body, answer.headers['content-encoding']]).toEqual([decorated, undefined]);
});

test.each([
  ['a redirect', (reply) => reply.code(302).header('location', '/').send(page), page],
  ['a download', (reply) => reply.header('content-disposition', 'attachment').send(page), page],
  ['plain text', (reply) => reply.type('text/plain').send(page), page],
  ['JSON', (reply) => reply.removeHeader('content-type').send({ a: 1 }), '{"a":1}'],
  ['an empty answer', (reply) => reply.send(''), ''],
  [
    'an unknown encoding',
    (reply) => reply.header('content-encoding', 'x').send(Buffer.from(page)),
    page,
  ],
])('%s is left untouched', async (_, handler, expected) => {
  expect((await answerTo(handler)).body).toBe(expected);
});

test.each([
  ['a string', (text) => text],
  ['a stream', (text) => Readable.from([text.slice(0, -1), text.slice(-1)])],
])('%s of more than 16 MiB is passed through whole, and logged', async (_, wrap) => {
  const large = 'x'.repeat(16 * 2 ** 20 + 2);
  const { rawPayload, logged } = await answerTo((reply) => reply.send(wrap(large)));
  expect(rawPayload.length).toBe(large.length);
  expect(logged).toEqual([expect.stringContaining('larger than 16 MiB')]);
});

test.each([
  ['HTML', (text) => `<pre>${text}</pre>`],
  ['a page', (text) => parsePage(`<pre>${text}</pre>`)],
])('another content type is decorated once a parser turns it into %s', async (_, parser) => {
  const parsers = { 'text/plain': parser };
  const answer = await answerTo((reply) => reply.type('text/plain').send('x'), { parsers });
  expect(answer.body).toBe('main[<pre>x</pre>]');
  expect(answer.headers['content-type']).toBe('text/html; charset=utf-8');
});

async function failingApp(main) {
  const { app } = await decoratedApp(main);
  app.setErrorHandler((_error, _, reply) =>
    reply.code(500).type('text/html').send('<h1>Oops</h1>'),
  );
  app.get('/throws', () => Promise.reject(new Error('no')));
  app.get('/breaks', (_, reply) => {
    const stream = new Readable({ read: () => stream.destroy(new Error('no')) });
    return reply.type('text/html').send(stream);
  });
  return app;
}

test.each(['/throws', '/breaks'])('the error page of %s is decorated once', async (url) => {
  const { statusCode, body } = await (await failingApp(labelled('main'))).inject(url);
  expect([statusCode, body]).toEqual([500, 'main[<h1>Oops</h1>]']);
});

test('when the decorator itself throws, the error page goes out bare', async () => {
  const app = await failingApp({ 'main.eta': '<%= it.no.such %>' });
  const { statusCode, body } = await app.inject('/throws');
  expect([statusCode, body]).toEqual([500, '<h1>Oops</h1>']);
});

test('Vary keeps what the route put there', async () => {
  const { headers } = await answerTo((reply) =>
    reply.header('vary', 'Origin, hx-request').send(page),
  );
  expect(headers.vary).toMatch(/^Origin, HX-Request, HX-Boosted/);
});

test.each(['before', 'after'])('compression registered %s packs the whole page', async (order) => {
  const { app } = loggingApp();
  if (order === 'before') await app.register(compress);
  await app.register(decorators, { root: folderOf(labelled('main')), mappings: { '/*': 'main' } });
  if (order === 'after') await app.register(compress);
  const long = page.repeat(50_000);
  app.get('/', (_, reply) => reply.type('text/html').send(Readable.from([long])));

  const packed = await app.inject({ url: '/', headers: { 'accept-encoding': 'gzip' } });
  expect(gunzipSync(packed.rawPayload).toString()).toBe(`main[${long}]`);
  expect(packed.headers.vary).toMatch(/HX-Request.*accept-encoding/);

  const overTheWire = await fetch(await app.listen({ host: '127.0.0.1', port: 0 }));
  expect(overTheWire.headers.get('transfer-encoding')).toBe('chunked');
  expect(await overTheWire.text()).toBe(`main[${long}]`);
});

test('a stream that never ends is closed when its visitor leaves', async () => {
  const { app } = await decoratedApp(labelled('main'));
  const visitor = new AbortController();
  const endless = new Readable({ read: () => visitor.abort() });
  app.get('/', (_, reply) => reply.type('text/html').send(endless));

  const address = await app.listen({ host: '127.0.0.1', port: 0 });
  await expect(fetch(address, { signal: visitor.signal })).rejects.toThrow('aborted');
  await expect.poll(() => endless.destroyed, { timeout: 10_000 }).toBe(true);
});

import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { promisify } from 'node:util';
import { brotliDecompress, inflateRaw, unzip } from 'node:zlib';
import type { FastifyReply } from 'fastify';
import { MAX_PAGE_BYTES } from '../limits.js';

const HOP_BY_HOP = new Set(['connection', 'keep-alive', 'transfer-encoding']);
const limit = { maxOutputLength: MAX_PAGE_BYTES };

export function isResponse(payload: unknown): payload is Response {
  return Object.prototype.toString.call(payload) === '[object Response]';
}

/** Moves a Response's status and headers to the reply, and gives its body. */
export function unwrapResponse(response: Response, reply: FastifyReply): unknown {
  reply.code(response.status);
  for (const [name, value] of response.headers) {
    if (!HOP_BY_HOP.has(name)) reply.header(name, value);
  }
  // fetch() has decompressed the body, and left the headers as they came.
  if (response.type !== 'default' && response.headers.has('content-encoding')) {
    reply.removeHeader('content-encoding').removeHeader('content-length');
  }
  return response.body;
}

export function asStream(payload: unknown): Readable | undefined {
  if (typeof payload !== 'object' || payload === null) return undefined;
  if ('getReader' in payload) return Readable.fromWeb(payload as ReadableStream);
  if (!('pipe' in payload)) return undefined;
  if (Symbol.asyncIterator in payload) return payload as Readable;
  return new Readable().wrap(payload as NodeJS.ReadableStream);
}

/** Buffers a stream. Past the size limit, returns a stream that replays it from the start. */
export async function collect(stream: Readable): Promise<Buffer | Readable> {
  const source = stream[Symbol.asyncIterator]() as AsyncIterableIterator<Uint8Array | string>;
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (size <= MAX_PAGE_BYTES) {
    const next = await source.next();
    if (next.done) return Buffer.concat(chunks);
    const chunk = typeof next.value === 'string' ? Buffer.from(next.value) : next.value;
    chunks.push(chunk);
    size += chunk.length;
  }

  async function* replay(): AsyncGenerator<Uint8Array | string> {
    yield* chunks.splice(0);
    yield* source;
  }
  return Readable.from(replay(), { objectMode: false }).once('close', () => stream.destroy());
}

/** Undoes a Content-Encoding. Throws if it is unknown or damaged, or unpacks past the limit. */
export async function decompress(bytes: Buffer, encoding: string): Promise<Buffer> {
  switch (encoding.trim().toLowerCase()) {
    case 'identity':
      return bytes;
    case 'br':
      return promisify(brotliDecompress)(bytes, limit);
    case 'gzip':
    case 'x-gzip':
      return promisify(unzip)(bytes, limit);
    case 'deflate':
      // Some old servers leave the zlib wrapper out.
      return promisify(unzip)(bytes, limit).catch(() => promisify(inflateRaw)(bytes, limit));
    default:
      throw new Error(`its Content-Encoding, ${encoding}, is not known`);
  }
}

export function isTooLarge(page: string | Buffer): boolean {
  // A character takes at most three bytes, so most pages need no count.
  return page.length * 3 > MAX_PAGE_BYTES && Buffer.byteLength(page) > MAX_PAGE_BYTES;
}

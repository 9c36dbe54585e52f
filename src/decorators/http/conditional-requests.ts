// A file server or a proxied application would answer HEAD, Range and conditional requests for the
// bare page. So these are hidden from it, and answered here once the final bytes are known.
import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { asStream } from './payload.js';
import { sendRange } from './range.js';

const HEADERS = ['if-none-match', 'if-modified-since', 'range', 'if-range'] as const;
const STALE_HEADERS = new Set([
  'content-length',
  'content-encoding',
  'transfer-encoding',
  'accept-ranges',
  'last-modified',
  'content-md5',
  'content-digest',
  'repr-digest',
]);

export const HTML_IN_UTF_8 = 'text/html; charset=utf-8';

export type Conditions = Partial<Record<(typeof HEADERS)[number], string>>;

export function hasConditions({ method, headers }: FastifyRequest): boolean {
  if (method !== 'GET') return method === 'HEAD';
  return Boolean(headers['if-none-match'] ?? headers['if-modified-since'] ?? headers.range);
}

export function hideConditions(request: FastifyRequest): Conditions {
  const conditions: Conditions = {};
  for (const name of HEADERS) {
    const value = request.raw.headers[name];
    if (typeof value === 'string') conditions[name] = value;
    delete request.raw.headers[name];
  }
  if (request.method === 'HEAD') {
    // Routes still see HEAD. File servers and proxies read the raw request.
    Object.defineProperty(request, 'method', { value: 'HEAD', configurable: true });
    request.raw.method = 'GET';
  }
  return conditions;
}

export function restoreConditions(request: FastifyRequest, conditions: Conditions): void {
  Object.assign(request.raw.headers, conditions);
  request.raw.method = request.method;
}

/** Replaces the headers that described the undecorated page. */
export function setDecoratedHeaders(reply: FastifyReply, html: string): void {
  const headers = reply.getHeaders();
  // A date cannot tell when the decorator or its locals changed, so an ETag takes its place.
  if (headers.etag !== undefined || headers['last-modified'] !== undefined) {
    reply.header('etag', `W/"${createHash('sha1').update(html).digest('base64url')}"`);
  }
  for (const name in headers) if (STALE_HEADERS.has(name)) reply.removeHeader(name);
  if (headers['content-type'] !== HTML_IN_UTF_8) reply.header('content-type', HTML_IN_UTF_8);
}

function isFresh(reply: FastifyReply, conditions: Conditions): boolean {
  const { 'if-none-match': tags, 'if-modified-since': since = '' } = conditions;
  if (tags === undefined) {
    return Date.parse(String(reply.getHeader('last-modified'))) <= Date.parse(since);
  }
  const etag = reply.getHeader('etag');
  if (etag === undefined) return false;
  const opaque = (tag: string): string => tag.trim().replace(/^W\//, '');
  return (
    tags === '*' ||
    tags
      .split(',')
      .map(opaque)
      .includes(opaque(String(etag)))
  );
}

function discard(payload: unknown): void {
  asStream(payload)
    ?.on('error', () => undefined)
    .destroy();
}

/** Gives the payload that the request's conditions call for. */
export function answerConditions(
  reply: FastifyReply,
  payload: unknown,
  conditions: Conditions,
): unknown {
  const isHead = reply.request.method === 'HEAD';
  // Fastify's own HEAD routes cannot take null.
  const nothing = (): Readable | null => (isHead ? Readable.from([]) : null);

  if (reply.statusCode === 200 && isFresh(reply, conditions)) {
    discard(payload);
    reply.code(304);
    for (const name of ['type', 'length', 'encoding']) reply.removeHeader(`content-${name}`);
    return nothing();
  }
  if (!isHead) return reply.statusCode === 200 ? sendRange(reply, payload, conditions) : payload;
  if (typeof payload !== 'object' || payload === null || Buffer.isBuffer(payload)) return payload;
  discard(payload);
  return nothing();
}

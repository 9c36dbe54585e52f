// What makes a request the same as an earlier one.
import { hash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import { Invalid } from '../base/errors.js';
import { browserSecret, formKeyIn } from './form-key.js';
import { API_ROOT, bearerToken } from './guard.js';

export const LONGEST_IDEMPOTENCY_KEY = 255;

export interface Identity {
  /** Requests with one secret are carried out once. */
  secret: string;
  /** Of the method, address and body. */
  fingerprint: string;
}

/** None for a request with no key, which is carried out every time. */
export function identityOf(request: FastifyRequest, body: unknown): Identity | undefined {
  const isApi = request.url.startsWith(API_ROOT);
  const key = isApi ? idempotencyKey(request) : formKeyIn(body)?.key;
  const sender = (isApi && bearerToken(request)) || browserSecret(request);
  if (!key || !sender) return undefined;

  const sent = [request.method, request.url, request.headers['if-match'], body];
  const fingerprint = hash('sha256', JSON.stringify(sent, digestOfFiles));
  // A page's form keeps its key when someone goes Back and types something else.
  return { secret: JSON.stringify([sender, key, isApi || fingerprint]), fingerprint };
}

function idempotencyKey({ headers }: FastifyRequest): string | undefined {
  const key = headers['idempotency-key']?.toString().replace(/^"(.*)"$/, '$1');
  if (key && key.length > LONGEST_IDEMPOTENCY_KEY) {
    throw new Invalid('input.tooLong', { label: 'Idempotency-Key', max: LONGEST_IDEMPOTENCY_KEY });
  }
  return key;
}

function digestOfFiles(_name: string, value: unknown): unknown {
  const { bytes } = Object(value) as { bytes?: unknown };
  return Buffer.isBuffer(bytes) ? { ...(value as object), bytes: hash('sha256', bytes) } : value;
}

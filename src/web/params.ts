import type { FastifyRequest } from 'fastify';
import { NotFound } from '../base/errors.js';

/** The id in a path such as `/books/12` or `/books/12-emma`. */
export function idIn(request: FastifyRequest, name = 'id'): number {
  const id = leadingId(paramIn(request, name));
  if (!id) throw new NotFound();
  return id;
}

export function leadingId(segment: string): number | undefined {
  const digits = /^[1-9]\d{0,8}(?=-|$)/.exec(segment);
  return digits ? Number(digits[0]) : undefined;
}

export function paramIn(request: FastifyRequest, name: string): string {
  return (request.params as Record<string, string | undefined>)[name] ?? '';
}

// Optimistic locking: a record's version goes out as its ETag, and comes back in If-Match.
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { idIn } from '../../web/params.js';
import { VersionMissing } from './problems.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The route reads If-Match, with `versionIn`. */
    needsVersion?: boolean;
  }
}

export function versionIn({ headers }: Pick<FastifyRequest, 'headers'>): number {
  // A proxy that compresses makes an ETag weak.
  const digits = /^(?:W\/)?"?(\d{1,9})"?$/.exec(headers['if-match'] ?? '')?.[1];
  if (!digits) throw new VersionMissing();
  return Number(digits);
}

export function hasVersion(shape: unknown): boolean {
  return shape instanceof z.ZodObject && 'version' in shape.shape;
}

export function addVersionHooks(api: FastifyInstance): void {
  // A wrong id is refused first, then a missing version, then a wrong body. A `headers` schema
  // would be checked last.
  api.addHook('preValidation', async (request) => {
    if (!request.routeOptions.config.needsVersion) return;
    idIn(request);
    versionIn(request);
  });

  api.addHook('preSerialization', async (request, reply, answer: { version: number }) => {
    const shapes = request.routeOptions.schema?.response as Record<number, unknown> | undefined;
    if (hasVersion(shapes?.[reply.statusCode])) reply.header('etag', `"${answer.version}"`);
    return answer;
  });
}

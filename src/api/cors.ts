import type { FastifyCorsOptions } from '@fastify/cors';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** For @fastify/cors, which is off for a route without it. */
    cors?: FastifyCorsOptions;
  }
}

/** Lets pages of these origins call a route, with a token or as a visitor: never by cookie. */
export function corsFor(origins: string[]): FastifyCorsOptions {
  return {
    // Given a list, the plugin would tell other origins the methods and headers too.
    origin: (origin, answer) => answer(null, origins.includes(origin ?? '')),
    methods: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
    allowedHeaders: ['Authorization', 'Content-Type', 'If-Match', 'Idempotency-Key'],
    exposedHeaders: ['ETag', 'Idempotent-Replayed'],
    maxAge: 7200,
    strictPreflight: false,
    // On to the guard, which adds the security headers.
    preflightContinue: true,
  };
}

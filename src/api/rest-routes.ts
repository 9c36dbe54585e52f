import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { Invalid, NotFound } from '../base/errors.js';
import { read } from '../base/input.js';
import { logFault } from '../web/errors.js';
import { allow, API_ROOT } from '../web/guard.js';
import { idIn } from '../web/params.js';
import { allowOrigins } from './cors.js';
import type { Endpoint } from './endpoint.js';
import { openApiDocument } from './openapi.js';
import { sendProblem, VersionMissing, WrongFields } from './problems.js';

/** Serves the endpoints and their OpenAPI document. Browser scripts of `origins` may call them. */
export function restRoutes(app: FastifyInstance, endpoints: Endpoint[], origins: string[]): void {
  async function routes(api: FastifyInstance): Promise<void> {
    allowOrigins(api, origins);
    api.setNotFoundHandler((_request, reply) => sendProblem(reply, new NotFound()));
    api.setErrorHandler((error, request, reply) => sendProblem(reply, logFault(request, error)));

    api.get('/openapi.json', allow('anyone'), async (request) =>
      openApiDocument(endpoints, request.addressOf(API_ROOT)),
    );
    for (const endpoint of endpoints) {
      const { method, path: url, access } = endpoint;
      api.route({
        method,
        url,
        ...allow(access),
        handler: (_request, reply) => answer(reply, endpoint),
      });
    }
  }
  void app.register(routes, { prefix: API_ROOT });
}

async function answer(reply: FastifyReply, endpoint: Endpoint): Promise<FastifyReply> {
  const { request } = reply;
  const result = await endpoint.run({
    request,
    actor: request.actor,
    id: endpoint.path.includes(':id') ? idIn(request) : 0,
    version: endpoint.needsVersion ? versionIn(request) : 0,
    query: endpoint.query && readAll(endpoint.query, request.query),
    body: endpoint.body && sentFields(endpoint.body, request.body ?? {}),
  });
  if (!endpoint.answer) return reply.code(204).send();

  const json = endpoint.answer.parse(result) as { version?: number };
  if (json.version) reply.header('etag', `"${json.version}"`);
  return reply.code(endpoint.creates ? 201 : 200).send(json);
}

function readAll(schema: z.ZodType, input: unknown): object {
  const reading = read(schema, input);
  if (!reading.ok) throw new WrongFields(reading.errors);
  return reading.value as object;
}

/** A form's schema reads a missing field as an empty one. Here it means "leave it as it is". */
function sentFields(schema: z.ZodType, body: unknown): object {
  if (typeof body !== 'object' || !body || Array.isArray(body))
    throw new Invalid('api.notAnObject');
  return Object.fromEntries(Object.entries(readAll(schema, body)).filter(([name]) => name in body));
}

function versionIn({ headers }: FastifyRequest): number {
  // A proxy that compresses makes an ETag weak.
  const digits = /^(?:W\/)?"?(\d{1,9})"?$/.exec(headers['if-match'] ?? '')?.[1];
  if (!digits) throw new VersionMissing();
  return Number(digits);
}

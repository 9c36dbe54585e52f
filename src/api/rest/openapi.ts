import swagger, { type SwaggerTransform, type SwaggerTransformObject } from '@fastify/swagger';
import {
  createJsonSchemaTransform,
  createJsonSchemaTransformObject,
} from '@fastify/type-provider-zod';
import type { FastifyInstance } from 'fastify';
import type { z } from 'zod';
import { allow, API_ROOT } from '../../web/guard.js';
import { LONGEST_IDEMPOTENCY_KEY } from '../../web/idempotency.js';
import { hasVersion } from './versions.js';

const IF_MATCH = {
  type: 'string',
  description: 'The version that you saw, as its ETag gave it: "3"',
};
const IDEMPOTENCY_KEY = {
  type: 'string',
  maxLength: LONGEST_IDEMPOTENCY_KEY,
  description: 'A random text. Sent again with it, the request acts once and gets the first answer',
};
const ETAG = { type: 'string', description: 'The version, for If-Match' };
const PROBLEM = {
  description: 'Refused, or failed',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
};

/** Drops what zod adds by itself, which generators would copy into clients. */
function simplify({ jsonSchema: json }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void {
  if (json.minimum === Number.MIN_SAFE_INTEGER) delete json.minimum;
  if (json.maximum === Number.MAX_SAFE_INTEGER) delete json.maximum;
  if (json.format === 'date' || json.format === 'date-time') delete json.pattern;
  // A client must go on working when an answer gains a field.
  if (json.additionalProperties === false) delete json.additionalProperties;
  // zod calls a field with `.catch(value)` required, though it may be left out.
  const hasDefault = (name: string): boolean => 'default' in Object(json.properties?.[name]);
  if (json.required) json.required = json.required.filter((name) => !hasDefault(name));
}

const FROM_ZOD = { zodToJsonConfig: { override: simplify } };
const convertRoute = createJsonSchemaTransform(FROM_ZOD);
const addComponents = createJsonSchemaTransformObject(FROM_ZOD);

function headersOfWrite(needsVersion = false): object {
  return {
    type: 'object',
    required: needsVersion ? ['If-Match'] : [],
    properties: {
      ...(needsVersion && { 'If-Match': IF_MATCH }),
      'Idempotency-Key': IDEMPOTENCY_KEY,
    },
  };
}

/** Adds what a route's schema does not say: who may call it, its version headers and its errors. */
const transform: SwaggerTransform = (given) => {
  const { schema, url } = convertRoute(given);
  if (schema.hide) return { schema, url };

  const { access, needsVersion } = given.route.config ?? {};
  const zodAnswers = given.schema.response as Record<string, unknown>;
  const answers = Object.entries(schema.response as Record<string, object>).map(
    ([status, json]): [string, object] => {
      const headers = hasVersion(zodAnswers[status]) && { headers: { ETag: ETAG } };
      const body = status === '204' ? json : { content: { 'application/json': { schema: json } } };
      return [status, { description: 'Done', ...headers, ...body }];
    },
  );
  return {
    url,
    schema: {
      ...schema,
      ...(given.route.method !== 'GET' && { headers: headersOfWrite(needsVersion) }),
      ...(schema.consumes && { body: { type: 'string', format: 'binary' } }),
      security: access === 'reader' ? [{}, { token: [] }] : [{ token: [] }],
      response: { ...Object.fromEntries(answers), default: PROBLEM },
    },
  };
};

/** The provider adds a `BookInput` beside each `Book`, which no operation refers to. */
const transformObject: SwaggerTransformObject = (given) => {
  const document = addComponents(given) as { components: { schemas: Record<string, object> } };
  const { schemas } = document.components;
  for (const name of Object.keys(schemas)) if (name.endsWith('Input')) delete schemas[name];
  return document;
};

/** Serves the OpenAPI document of the routes that are added after this. */
export async function addOpenApi(api: FastifyInstance): Promise<void> {
  await api.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Dustjacket', version: '1' },
      servers: [{ url: API_ROOT }],
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    },
    transform,
    transformObject,
  });

  api.get('/openapi.json', { ...allow('anyone'), schema: { hide: true } }, async (request) => ({
    ...api.swagger(),
    servers: [{ url: request.addressOf(API_ROOT) }],
  }));
}

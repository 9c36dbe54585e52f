import { z } from 'zod';
import type { Endpoint } from './endpoint.js';
import { problemShape, shapes } from './shapes.js';

type Json = z.core.JSONSchema.BaseSchema;

const ID = { name: 'id', in: 'path', required: true, schema: { type: 'integer' } };
const IF_MATCH = {
  name: 'If-Match',
  in: 'header',
  required: true,
  description: 'The version that you saw, as its ETag gave it: "3"',
  schema: { type: 'string' },
};
const ETAG = { description: 'The version, for If-Match', schema: { type: 'string' } };

/** Drops what zod adds by itself: generators would copy it into code, for a 32-bit integer too. */
function plain({ jsonSchema: json }: { jsonSchema: Json }): void {
  if (json.minimum === Number.MIN_SAFE_INTEGER) delete json.minimum;
  if (json.maximum === Number.MAX_SAFE_INTEGER) delete json.maximum;
  if (json.format === 'date' || json.format === 'date-time') delete json.pattern;
}

const CONVERSION = { io: 'input', override: plain } as const;

export function openApiDocument(endpoints: Endpoint[], serverUrl: string): object {
  const schemas: Record<string, unknown> = {};

  /** Named shapes go to the components, so that a generated client has one type for a book. */
  function answerSchema(schema: z.ZodType): Json {
    const { $schema, $defs, id, ...json } = JSON.parse(
      JSON.stringify(z.toJSONSchema(schema, { ...CONVERSION, metadata: shapes })).replaceAll(
        '#/$defs/',
        '#/components/schemas/',
      ),
    ) as Json;
    Object.assign(schemas, $defs);
    const name = shapes.get(schema)?.id;
    if (!name || json.$ref) return json;
    schemas[name] = json;
    return { $ref: `#/components/schemas/${name}` };
  }

  function operation({
    name,
    summary,
    path,
    access,
    query,
    body,
    answer,
    creates,
    needsVersion,
  }: Endpoint): object {
    const problem = { 'application/problem+json': { schema: answerSchema(problemShape) } };
    const content = answer && { 'application/json': { schema: answerSchema(answer) } };
    const hasVersion = answer instanceof z.ZodObject && 'version' in answer.shape;
    const headers = hasVersion ? { ETag: ETAG } : undefined;
    return {
      operationId: name,
      summary,
      security: access === 'reader' ? [{}, { token: [] }] : [{ token: [] }],
      parameters: [
        ...(path.includes(':id') ? [ID] : []),
        ...(needsVersion ? [IF_MATCH] : []),
        ...queryParameters(query),
      ],
      requestBody: body && {
        required: true,
        content: { 'application/json': { schema: inputSchema(body) } },
      },
      responses: {
        [creates ? 201 : answer ? 200 : 204]: { description: 'Done', headers, content },
        default: { description: 'Refused, or failed', content: problem },
      },
    };
  }

  const paths: Record<string, Record<string, object>> = {};
  for (const endpoint of endpoints) {
    const methods = (paths[endpoint.path.replace(':id', '{id}')] ??= {});
    methods[endpoint.method.toLowerCase()] = operation(endpoint);
  }

  return {
    openapi: '3.1.0',
    info: { title: 'Dustjacket', version: '1' },
    servers: [{ url: serverUrl }],
    paths,
    components: { schemas, securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  };
}

function inputSchema(schema: z.ZodType): Json {
  const { $schema, ...json } = z.toJSONSchema(schema, CONVERSION);
  return json;
}

function queryParameters(query: z.ZodType | undefined): object[] {
  if (!query) return [];
  return Object.entries(inputSchema(query).properties ?? {}).map(([name, schema]) => {
    const required = !(query as z.ZodObject<Record<string, z.ZodType>>).shape[name]?.safeParse(
      undefined,
    ).success;
    return { name, in: 'query', required, schema };
  });
}

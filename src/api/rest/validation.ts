import type { FastifySchemaCompiler } from 'fastify';
import { z } from 'zod';
import { Invalid, NotFound } from '../../base/errors.js';
import { read } from '../../base/input.js';
import { leadingId } from '../../web/params.js';
import { WrongFields } from './problems.js';

/** As on the pages, `12-emma` is 12. */
export const idParams = z.object({ id: z.preprocess(leadingId, z.int()) });

type Validated = { value: unknown } | { error: Error };

/**
 * Reads input as the forms do. The type provider's own compiler would give zod's English messages,
 * and would fill in the fields that a body leaves out.
 */
export const validatorCompiler: FastifySchemaCompiler<z.ZodType> = ({ schema, httpPart }) => {
  if (httpPart === 'params') return (params) => readParams(schema, params);
  if (httpPart === 'body') return (body) => readBody(schema, body ?? {});
  return (query) => readQuery(schema, query);
};

function readParams(schema: z.ZodType, params: unknown): Validated {
  const reading = read(schema, params);
  return reading.ok ? { value: reading.value } : { error: new NotFound() };
}

function readQuery(schema: z.ZodType, query: unknown): Validated {
  const reading = read(schema, query);
  return reading.ok ? { value: reading.value } : { error: new WrongFields(reading.errors) };
}

function readBody(schema: z.ZodType, body: unknown): Validated {
  if (typeof body !== 'object' || !body || Array.isArray(body)) {
    return { error: new Invalid('api.notAnObject') };
  }
  const reading = read(schema, body);
  if (!reading.ok) return { error: new WrongFields(reading.errors) };

  // A form's schema reads a missing field as an empty one. Here it means "leave it as it is".
  const sent = Object.entries(reading.value as object).filter(([name]) => name in body);
  return { value: Object.fromEntries(sent) };
}

import { z } from 'zod';
import { Diagnostic, type DiagnosticName } from './diagnostics.js';
import { DEFAULT_SCHEMA, RECORD_SCHEMAS, type RecordSchema } from './record-schemas.js';

export const VERSION = '1.2';
export const DEFAULT_RECORDS = 10;
export const MOST_RECORDS = 100;

const count = z.string().regex(/^\d+$/).transform(Number);

export const explainInput = z.object({
  // Mandatory in the standard, but often left out, and the two differ in nothing that is used here.
  version: z.enum(['1.1', VERSION]).default(VERSION),
  operation: z.string().optional(),
  recordPacking: z.enum(['xml', 'string']).default('xml'),
  stylesheet: z.never().optional(),
});

export const searchInput = explainInput.extend({
  query: z.string(),
  startRecord: count.pipe(z.number().min(1)).default(1),
  maximumRecords: count.transform((n) => Math.min(n, MOST_RECORDS)).default(DEFAULT_RECORDS),
  recordSchema: z
    .string()
    .default(DEFAULT_SCHEMA)
    .transform(schemaNamed)
    .pipe(z.custom<RecordSchema>(Boolean)),
  /** Only a wish, which a server that keeps no result sets may pass over. */
  resultSetTTL: count.optional(),
  recordXPath: z.never().optional(),
  sortKeys: z.never().optional(),
});

export type Packing = z.output<typeof explainInput>['recordPacking'];

function schemaNamed(given: string): RecordSchema | undefined {
  return RECORD_SCHEMAS.find(({ name, identifier }) =>
    [name, identifier].includes(given.toLowerCase()),
  );
}

const REFUSALS: Record<string, DiagnosticName> = {
  recordPacking: 'packing',
  recordSchema: 'schema',
  recordXPath: 'xpath',
  sortKeys: 'sort',
  stylesheet: 'stylesheet',
};

/** Throws a `Diagnostic` for the first parameter that is wrong, missing or unknown. */
export function readParameters<T extends z.ZodObject>(
  input: T,
  given: Record<string, unknown>,
): z.output<T> {
  const result = input.safeParse(given);
  if (!result.success) {
    const name = String(result.error.issues[0]?.path[0]);
    const value = given[name];
    if (value === undefined) throw new Diagnostic('missingParameter', name);
    if (name === 'version') throw new Diagnostic('version', VERSION);
    const refusal = REFUSALS[name];
    if (refusal && typeof value === 'string') throw new Diagnostic(refusal, value);
    throw new Diagnostic('parameterValue', name);
  }
  // Extensions begin with "x-", and a server ignores those that it does not know.
  const isKnown = (name: string) => Object.hasOwn(searchInput.shape, name) || name.startsWith('x-');
  const unknown = Object.keys(given).find((name) => !isKnown(name));
  if (unknown !== undefined) throw new Diagnostic('parameter', unknown);
  return result.data;
}

import { z } from 'zod';
import { utcDatetime } from './dates.js';
import { OaiError } from './errors.js';

// A response repeats the arguments, so these must fit their types in the protocol's schema.
const NAME = "[\\w.!~*'()-]+";
const metadataPrefix = z.string().regex(new RegExp(`^${NAME}$`));
const set = z.string().regex(new RegExp(`^${NAME}(:${NAME})*$`));
const identifier = z.string().min(1);
const resumptionToken = z.string().min(1);

const listVerb = z.enum(['ListIdentifiers', 'ListRecords']);

export const oaiInput = z.discriminatedUnion('verb', [
  z.strictObject({ verb: z.literal('Identify') }),
  z.strictObject({ verb: z.literal('ListMetadataFormats'), identifier: identifier.optional() }),
  z.strictObject({ verb: z.literal('ListSets') }),
  z.strictObject({ verb: z.literal('GetRecord'), identifier, metadataPrefix }),
  z.strictObject({
    verb: listVerb,
    metadataPrefix,
    from: utcDatetime.optional(),
    until: utcDatetime.optional(),
    set: set.optional(),
  }),
]);

export const resumptionInput = z.strictObject({
  verb: z.enum([...listVerb.options, 'ListSets']),
  resumptionToken,
});

export type OaiRequest = z.output<typeof oaiInput | typeof resumptionInput>;
export type ListVerb = z.output<typeof listVerb>;

export function readRequest(given: Record<string, unknown>): OaiRequest {
  const verb = resumptionInput.shape.verb.safeParse(given.verb);
  const input = verb.success && 'resumptionToken' in given ? resumptionInput : oaiInput;
  const result = input.safeParse(given);
  if (result.success) return result.data;

  const [issue] = result.error.issues;
  if (issue?.code === 'unrecognized_keys') {
    throw new OaiError('badArgument', `This request cannot have "${issue.keys.join('", "')}".`);
  }
  const name = String(issue?.path[0]);
  const code = name === 'verb' ? 'badVerb' : 'badArgument';
  throw new OaiError(code, `"${name}" is missing, repeated or not valid.`);
}

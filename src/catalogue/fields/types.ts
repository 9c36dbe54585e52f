// The kinds of value that only a book has.
import { z } from 'zod';
import { optionalText, scalar, type FieldType } from '../../base/fields/types.js';
import { optional, paragraphs, singleLine } from '../../base/input.js';
import { PLAIN_KIND } from '../../base/kinds.js';
import { readIsbn } from '../../base/text/isbn.js';
import { readLanguage } from '../../base/text/language.js';
import { codeInPlaceOfIsbn, readProductCode } from '../../base/text/product-code.js';
import { CREDIT_ROLES, creditsInWords, type Credit } from './credits.js';
import { BOOK_LIMITS as LIMITS } from './limits.js';
import { toCredits, toExtra, toNames, withoutRepeats } from './lists.js';

const atMost = (max: number) => ({ error: 'input.tooMany', params: { max } });

/** A list of names, which a form shows with `separator` between them. */
export function names(separator: string): FieldType<string[], string> {
  return {
    rule: z
      .array(singleLine(LIMITS.name))
      .overwrite(withoutRepeats)
      .refine((list) => list.length <= LIMITS.names, atMost(LIMITS.names)),
    shape: z.array(z.string()),
    empty: [],
    toColumn: (list) => JSON.stringify(list),
    fromColumn: toNames,
    toText: (list) => list.join(separator),
  };
}

const role = z.enum(CREDIT_ROLES).optional();

/** The roles and filing forms of some of a book's names. */
export const credits: FieldType<Credit[], string | null> = {
  rule: z
    .array(
      z.object({
        name: singleLine(LIMITS.name),
        role,
        filedAs: singleLine(LIMITS.name).optional(),
      }),
    )
    .refine((list) => list.length <= LIMITS.names, atMost(LIMITS.names)),
  shape: z.array(z.object({ name: z.string(), role, filedAs: z.string().optional() })),
  empty: [],
  toColumn: (list) => (list.length > 0 ? JSON.stringify(list) : null),
  fromColumn: toCredits,
  toText: (list) => creditsInWords(list),
};

/** 13 digits. */
export const isbn = optionalText(
  z.string().transform((typed, context) => {
    const reading = readIsbn(typed);
    if (reading.ok) return reading.isbn;
    const problem = codeInPlaceOfIsbn(typed) ? 'isCode' : reading.problem;
    context.addIssue({ code: 'custom', message: `books.isbn.${problem}` });
    return z.NEVER;
  }),
);

/** An EAN, UPC or ISSN. */
export const productCode = optionalText(
  z.string().transform((typed, context) => {
    const reading = readProductCode(typed);
    if (reading.ok) return reading.code;
    context.addIssue({ code: 'custom', message: `books.code.${reading.problem}` });
    return z.NEVER;
  }),
);

/** A kind's key. Saving checks that the library has it. */
export const kind = scalar<string>(
  optional(singleLine(LIMITS.name)).transform((key) => key?.toLowerCase() ?? PLAIN_KIND),
  z.string(),
  PLAIN_KIND,
);

/** A BCP 47 tag. */
export const language = optionalText(
  z
    .string()
    .transform(readLanguage)
    .pipe(z.string({ error: 'books.language.unknown' })),
);

/** Texts by name. A form gives each an input of its own. */
export const namedTexts: FieldType<Record<string, string>, string> = {
  rule: z
    .record(singleLine(LIMITS.name), paragraphs(LIMITS.description))
    .refine((texts) => Object.keys(texts).length <= LIMITS.extraFields, atMost(LIMITS.extraFields)),
  shape: z.record(z.string(), z.string()),
  empty: {},
  toColumn: (texts) => JSON.stringify(texts),
  fromColumn: toExtra,
  toText: (texts) => Object.values(texts).join('\n'),
};

/** Texts by a field's id. That field says which fit. */
export const textsById: FieldType<Record<string, string>, string | null> = {
  rule: z.record(z.string(), z.string()).default({}),
  shape: z.record(z.string(), z.string()),
  empty: {},
  toColumn: (texts) => (Object.keys(texts).length > 0 ? JSON.stringify(texts) : null),
  fromColumn: (stored) => (stored ? toExtra(stored) : {}),
  toText: (texts) => Object.values(texts).join('\n'),
};

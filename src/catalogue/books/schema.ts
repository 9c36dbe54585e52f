import { z } from 'zod';
import { line, optional, paragraphs, wholeNumber } from '../../base/input.js';
import { fold } from '../../base/text/fold.js';
import { readIsbn } from '../../base/text/isbn.js';
import { readLanguage } from '../../base/text/language.js';
import { BOOK_LIMITS as LIMITS, type BookDetails } from './book.js';

const name = line(LIMITS.name);

const names = z
  .array(name)
  .overwrite(withoutRepeats)
  .refine((list) => list.length <= LIMITS.names, {
    error: 'input.tooMany',
    params: { max: LIMITS.names },
  });

const isbn = z.string().transform((typed, context) => {
  const reading = readIsbn(typed);
  if (reading.ok) return reading.isbn;
  context.addIssue({ code: 'custom', message: `books.isbn.${reading.problem}` });
  return z.NEVER;
});

const language = z
  .string()
  .transform(readLanguage)
  .pipe(z.string({ error: 'books.language.unknown' }));

const extra = z
  .record(name, paragraphs(LIMITS.description))
  .refine((fields) => Object.keys(fields).length <= LIMITS.extraFields, {
    error: 'input.tooMany',
    params: { max: LIMITS.extraFields },
  });

export const bookFields = {
  title: line(LIMITS.title).min(1),
  subtitle: optional(line(LIMITS.title)),
  authors: names,
  publisher: optional(name),
  year: optional(wholeNumber(-9999, 9999)),
  isbn: optional(isbn),
  language: optional(language),
  pages: optional(wholeNumber(1, 1_000_000)),
  series: optional(name),
  seriesNumber: optional(line(LIMITS.seriesNumber)),
  tags: names,
  description: optional(paragraphs(LIMITS.description)),
  callNumber: optional(name),
  extra,
} satisfies { [Field in keyof BookDetails]: z.ZodType<BookDetails[Field]> };

export const bookInput = z.object(bookFields);

/** Keeps the first spelling of each name, and drops empty ones. */
export function withoutRepeats(list: string[]): string[] {
  const seen = new Set(['']);
  return list.filter((item) => !seen.has(fold(item)) && seen.add(fold(item)));
}

import { z } from 'zod';
import { checkbox, serial } from '../../base/input.js';
import { readAuthors } from '../../base/text/authors.js';
import { cleanText } from '../../base/text/clean.js';
import { defineForm, type FormValues } from '../../web/forms.js';
import { copyInput } from '../copies/schema.js';
import type { BookDetails } from './book.js';
import { bookFields } from './schema.js';

/** Each extra field has an input of its own, whose name begins with this. */
const EXTRA = 'extra:';

// A field that is sent several times is a list already.
const list = (split: (typed: string) => string[]) => (sent: unknown) =>
  typeof sent === 'string' ? split(sent) : (sent ?? []);

export const tagList = z.preprocess(
  list((typed) => typed.split(/[,;，；、\n]/)),
  bookFields.tags,
);

const typedBook = z.object({
  ...bookFields,
  authors: z.preprocess(list(readAuthors), bookFields.authors),
  tags: tagList,
});

function gatherExtra(body: unknown): unknown {
  const extra = Object.entries(body as object)
    .filter(([field, value]) => field.startsWith(EXTRA) && String(value).trim())
    .map(([field, value]): [string, unknown] => [field.slice(EXTRA.length), value]);
  return { ...(body as object), extra: Object.fromEntries(extra) };
}

export const newBookForm = defineForm(
  'books',
  z.preprocess(gatherExtra, typedBook.extend(copyInput.shape)),
);

export const editBookForm = defineForm(
  'books',
  z.preprocess(gatherExtra, typedBook.extend({ version: serial, removeCover: checkbox })),
);

export const deleteBookForm = defineForm('books', z.object({ version: serial }));

/** A book as its form shows it. */
export function formValues(book: BookDetails): FormValues {
  const { extra, ...shown } = {
    ...book,
    authors: book.authors.join('\n'),
    tags: book.tags.join(', '),
  };
  const values: FormValues = {};
  for (const [field, value] of Object.entries(shown)) {
    if (field in bookFields) values[field] = String(value ?? '');
  }
  for (const [name, value] of Object.entries(extra)) values[EXTRA + name] = value;
  return values;
}

/** Lists that were left as shown are not split again: an imported "Smith & Sons" stays one name. */
export function untouchedLists(book: BookDetails, typed: FormValues): Partial<BookDetails> {
  const shown = formValues(book);
  const isUntouched = (field: string): boolean =>
    field in typed && cleanText(typed[field] ?? '') === shown[field];
  return {
    ...(isUntouched('authors') && { authors: book.authors }),
    ...(isUntouched('tags') && { tags: book.tags }),
  };
}

import { z } from 'zod';
import { checkbox, serial } from '../../base/input.js';
import { isBuiltIn } from '../../base/kinds.js';
import { cleanText } from '../../base/text/clean.js';
import { BETWEEN_TAGS } from '../../base/text/names.js';
import { formRows, type FormRows } from '../../web/form-rows.js';
import { defineForm, type FormValues } from '../../web/forms.js';
import { defineEdit, type Edit } from '../../web/stale-edit.js';
import { firstCopyInput, howMany } from '../copies/schema.js';
import { BOOK_FIELDS, bookFields, type BookDetails } from '../fields/book-fields.js';
import type { OwnField } from '../own-fields/field.js';
import { inputOf, ownFormValues } from '../own-fields/inputs.js';
import type { Book } from './book.js';
import { sortCodes } from './code-fields.js';
import { creditValues, gatherNames } from './names-form.js';

/** Each extra field has an input of its own, whose name begins with this. */
const EXTRA = 'extra:';

// A field that is sent several times is a list already.
const list = (split: (typed: string) => string[]) => (sent: unknown) =>
  typeof sent === 'string' ? split(sent) : (sent ?? []);

export const tagList = z.preprocess(
  list((typed) => typed.split(BETWEEN_TAGS)),
  bookFields.rules.tags,
);

const typedBook = z.object({ ...bookFields.rules, tags: tagList }).omit({ ownValues: true });

function gather(body: Record<string, unknown>): unknown {
  const extra = Object.entries(body)
    .filter(([field, value]) => field.startsWith(EXTRA) && String(value).trim())
    .map(([field, value]): [string, unknown] => [field.slice(EXTRA.length), value]);
  return { ...body, ...gatherNames(body), ...sortCodes(body), extra: Object.fromEntries(extra) };
}

export const newBookForm = defineForm(
  'books',
  z.preprocess(gather, typedBook.extend(firstCopyInput.shape).extend(howMany)),
);

/** The same form, when its answer to "Is it this book?" is yes. */
export const twinCopyForm = defineForm(
  'books',
  z.preprocess(
    (body: Record<string, unknown>) => ({ ...body, ...sortCodes(body) }),
    firstCopyInput.extend({
      ...howMany,
      copyOf: serial,
      isbn: bookFields.rules.isbn,
      code: bookFields.rules.code,
    }),
  ),
);

export const editBookForm = defineForm(
  'books',
  z.preprocess(gather, typedBook.extend({ version: serial, removeCover: checkbox })),
);

export const bookEdit = (ownFields: OwnField[]): Edit<Book, z.output<typeof editBookForm.schema>> =>
  defineEdit(editBookForm, {
    valuesOf: (book: Book) => ({
      ...formValues(book),
      ...ownFormValues(ownFields, book.ownValues),
      cover: book.cover ?? '',
    }),
    lists: { tags: { split: BETWEEN_TAGS, join: ', ' } },
    // A form that was opened before a field was added does not send it.
    asSent: ownFields.map(inputOf),
    words: {
      kind: (key, t) => (isBuiltIn(key) ? t(`kinds.names.${key}`) : key),
      'role:': (role, t) => (t.has(`books.roles.${role}`) ? t(`books.roles.${role}`) : role),
    },
  });

export const NEW_BOOK_ROWS: FormRows = formRows(BOOK_FIELDS, {
  title: { attributes: { autofocus: true } },
});
export const EDIT_BOOK_ROWS: FormRows = formRows(BOOK_FIELDS);

/** A book as its form shows it. */
export function formValues(book: BookDetails): FormValues {
  const { extra, credits, ownValues, ...values }: FormValues = bookFields.toTexts(book);
  for (const [name, value] of Object.entries(book.extra)) values[EXTRA + name] = value;
  return { ...values, ...creditValues(book) };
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

import { z } from 'zod';
import { readScannedIsbn } from '../../../base/text/scanned-isbn.js';
import { defineForm, type FormValues } from '../../../web/forms.js';

const isbn = z.string().transform((typed, context) => {
  const reading = readScannedIsbn(typed);
  if (reading.ok) return reading.isbn;
  context.addIssue({ code: 'custom', message: `lookup.isbn.${reading.problem}` });
  return z.NEVER;
});

export const lookUpForm = defineForm('books', z.object({ isbn }));

/** What is typed stays. If the form was filled for another book, only the copy and its scan do. */
export function valuesToKeep(typed: FormValues, isbn: string): FormValues {
  if (!typed.filledFor || typed.filledFor === isbn) return { ...typed, isbn };
  const { place = '', barcode = '', scan = '', fromPage = '' } = typed;
  return { isbn, place, barcode, scan, fromPage };
}

/** The cover that the form carries, unless it is to be left out. */
export function carriedCover({
  foundCover,
  removeCover,
}: FormValues): { bytes: Buffer } | undefined {
  return foundCover && !removeCover ? { bytes: Buffer.from(foundCover, 'base64') } : undefined;
}

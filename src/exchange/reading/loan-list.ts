import type { BookFile } from './entry.js';
import type { Target } from './fields.js';

type Columned = Pick<BookFile, 'sheet'>;

export function hasColumn({ sheet }: Columned, wanted: Target): boolean {
  return sheet?.columns.some(({ target }) => target === wanted) ?? false;
}

/** A file that names no book, and only lends copies by their barcodes. */
export function isLoanList(file: Columned): boolean {
  return !hasColumn(file, 'title') && hasColumn(file, 'barcode') && hasColumn(file, 'borrower');
}

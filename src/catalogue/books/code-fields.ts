import { readScannedIsbn } from '../../base/text/scanned-isbn.js';
import { codeInPlaceOfIsbn, readProductCode } from '../../base/text/product-code.js';

/** A barcode scanned into the wrong one of the two fields goes to the other, if there is room. */
export function sortCodes(body: Record<string, unknown>): { isbn?: string; code?: string } {
  const { isbn = '', code = '' } = body;
  if (typeof isbn !== 'string' || typeof code !== 'string') return {};

  const misplaced = codeInPlaceOfIsbn(isbn);
  const own = readProductCode(code);
  if (misplaced && (!code.trim() || (own.ok && own.code === misplaced))) {
    return { isbn: '', code: misplaced };
  }
  const reading = readScannedIsbn(code);
  return reading.ok && !isbn.trim() ? { isbn: reading.isbn, code: '' } : {};
}

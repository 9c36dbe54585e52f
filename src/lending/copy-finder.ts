import { Invalid } from '../base/errors.js';
import { scannedProductCode } from '../base/text/product-code.js';
import { garbledCode, isLikeACode } from '../base/text/scanned-code.js';
import { readScannedIsbn } from '../base/text/scanned-isbn.js';
import type { BookWithCopies } from '../catalogue/books/book.js';
import { titleKey, withArticleFirst } from '../catalogue/books/keys.js';
import type { Books } from '../catalogue/books/service.js';
import { copiesByBarcode } from '../catalogue/copies/by-barcode.js';
import type { Copy } from '../catalogue/copies/copy.js';
import type { Copies } from '../catalogue/copies/service.js';
import { isIssue } from '../catalogue/issues/issue.js';
import type { Search } from '../catalogue/search/service.js';

/** Reads a field that takes a barcode as the desk reads a scan. */
export interface CopyFinder {
  /** The copy with this barcode, or else all copies of the book with this ISBN, code or title. */
  find(text: string, field: string): Promise<Copy[]>;
}

interface Needs {
  copies: Copies;
  books: Books;
  search: Search;
}

const MOST_TITLES = 20;

export function hasTitle({ title, language }: BookWithCopies, text: string): boolean {
  const keyOf = (words: string) => titleKey(withArticleFirst(words, language), language);
  return keyOf(title) === keyOf(text);
}

export function createCopyFinder({ copies, books, search }: Needs): CopyFinder {
  async function booksMeant(text: string, field: string): Promise<BookWithCopies[]> {
    const reading = readScannedIsbn(text);
    if (reading.ok) return books.withIsbn(reading.isbn);
    const code = scannedProductCode(text)?.code;
    const coded = code ? await books.withCode(code) : [];
    if (coded.length > 1) throw whichRecord(text, coded, field);
    // An unknown label must not stand for a book that has this number as its title.
    if (coded.length > 0 || isLikeACode(text)) return coded;
    const { ids } = await search.find({ text, filters: {}, offset: 0, limit: MOST_TITLES });
    const titled = (await books.getMany(ids)).filter((book) => hasTitle(book, text));
    // Another edition will do, but not another issue, or the film.
    const differ = titled.some((book) => isIssue(book) || book.kind !== titled[0]?.kind);
    if (titled.length > 1 && differ) throw whichRecord(text, titled, field);
    return titled;
  }

  return {
    async find(text, field) {
      const { found } = await copiesByBarcode(copies, text);
      if (found.length > 1) throw whichCopy(text, found, field);
      const meant =
        found.length > 0 ? found : (await booksMeant(text, field)).flatMap((one) => one.copies);
      if (meant.length > 0) return meant;

      const code = garbledCode(text);
      throw code
        ? new Invalid('scanner.garbled', { code }, field)
        : new Invalid('lending.barcode.unknown', { barcode: text }, field);
    },
  };
}

function whichRecord(text: string, records: unknown[], field: string): Invalid {
  return new Invalid(
    'lending.barcode.severalRecords',
    { barcode: text, count: records.length },
    field,
  );
}

export function whichCopy(text: string, copies: Copy[], field: string): Invalid {
  return new Invalid('lending.barcode.ambiguous', { barcode: text, count: copies.length }, field);
}

/** Without labels, the copies on one shelf are all alike. */
export function onePerPlace(copies: Copy[]): Copy[] {
  return copies.filter((copy) => copy === copies.find(({ placeId }) => placeId === copy.placeId));
}

/** The copies that these loans or holds are for. */
export function among(copies: Copy[], records: { copyId: number | null }[]): Copy[] {
  return copies.filter(({ id }) => records.some(({ copyId }) => copyId === id));
}

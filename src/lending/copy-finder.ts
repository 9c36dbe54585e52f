import { Invalid } from '../base/errors.js';
import { findByCode, garbledCode, isLikeACode, type Match } from '../base/text/scanned-code.js';
import { readScannedIsbn } from '../base/text/scanned-isbn.js';
import type { BookWithCopies } from '../catalogue/books/book.js';
import { titleKey } from '../catalogue/books/keys.js';
import type { Books } from '../catalogue/books/service.js';
import type { Copy } from '../catalogue/copies/copy.js';
import type { Copies } from '../catalogue/copies/service.js';
import type { Search } from '../catalogue/search/service.js';

/** Reads a field that takes a barcode as the desk reads a scan. */
export interface CopyFinder {
  /** The copy with this barcode, or else all copies of the book with this ISBN or title. */
  find(text: string, field: string): Promise<Copy[]>;
}

interface Needs {
  copies: Copies;
  books: Books;
  search: Search;
}

const MOST_TITLES = 20;

export function copiesByBarcode(copies: Copies, scanned: string): Promise<Match<Copy>> {
  const withBarcodes = (codes: string[]) => copies.withBarcodes(codes);
  return findByCode(scanned, withBarcodes, ({ barcode }) => barcode);
}

export function hasTitle({ title, language }: BookWithCopies, text: string): boolean {
  return titleKey(title, language) === titleKey(text, language);
}

export function createCopyFinder({ copies, books, search }: Needs): CopyFinder {
  async function booksMeant(text: string): Promise<BookWithCopies[]> {
    const reading = readScannedIsbn(text);
    if (reading.ok) return books.withIsbn(reading.isbn);
    // An unknown label must not stand for a book that has this number as its title.
    if (isLikeACode(text)) return [];
    const { ids } = await search.find({ text, filters: {}, offset: 0, limit: MOST_TITLES });
    return (await books.getMany(ids)).filter((book) => hasTitle(book, text));
  }

  return {
    async find(text, field) {
      const { found } = await copiesByBarcode(copies, text);
      if (found.length > 1) throw whichCopy(text, found, field);
      const meant =
        found.length > 0 ? found : (await booksMeant(text)).flatMap((one) => one.copies);
      if (meant.length > 0) return meant;

      const code = garbledCode(text);
      throw code
        ? new Invalid('scanner.garbled', { code }, field)
        : new Invalid('lending.barcode.unknown', { barcode: text }, field);
    },
  };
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

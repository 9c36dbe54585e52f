import { cleanLine } from '../../base/text/clean.js';
import { readScannedIsbn } from '../../base/text/scanned-isbn.js';
import type { BookWithCopies } from '../books/book.js';
import type { Books } from '../books/service.js';
import type { Copies } from '../copies/service.js';
import type { Search } from '../search/service.js';

export interface TargetNeeds {
  books: Books;
  copies: Copies;
  search: Search;
}

export interface Targets {
  books: BookWithCopies[];
  hasMore: boolean;
}

const MOST_SHOWN = 10;

/** The other books that a barcode, an ISBN or some words may mean, in that order. */
export async function findTargets(
  { books, copies, search }: TargetNeeds,
  typed: string,
  ownBookId: number,
): Promise<Targets> {
  const text = cleanLine(typed);
  if (!text) return { books: [], hasMore: false };
  const plain = text.normalize('NFKC');
  const labelled = await copies.withBarcodes([text, plain.toUpperCase(), plain.toLowerCase()]);
  const isbn = readScannedIsbn(text);
  const editions = isbn.ok ? await books.withIsbn(isbn.isbn) : [];
  const found = await search.find({
    text,
    filters: {},
    isStaff: true,
    offset: 0,
    limit: MOST_SHOWN + 2,
  });

  const ids = new Set([
    ...labelled.map(({ bookId }) => bookId),
    ...editions.map(({ id }) => id),
    ...found.ids,
  ]);
  ids.delete(ownBookId);
  return {
    books: await books.getMany([...ids].slice(0, MOST_SHOWN)),
    hasMore: ids.size > MOST_SHOWN,
  };
}

import { readScannedIsbn } from '../../base/text/scanned-isbn.js';
import type { BookWithCopies } from '../../catalogue/books/book.js';
import { titleKey } from '../../catalogue/books/keys.js';
import type { Copy } from '../../catalogue/copies/copy.js';
import { barcodeVariants } from '../barcode-variants.js';
import type { Borrower } from '../borrowers/borrower.js';
import type { DeskNeeds } from './needs.js';

/** What a scanned or typed text may stand for. */
export interface Recognised {
  copies: Copy[];
  people: Borrower[];
  /** Each is one choice: records that share an ISBN count as one. */
  books: BookWithCopies[][];
  /** False if the text only resembles these, so that the librarian has to choose. */
  isExact: boolean;
  isbn?: string;
}

const MOST_CHOICES = 8;
const NOTHING: Recognised = { copies: [], people: [], books: [], isExact: true };

export function createRecogniser({
  copies,
  books,
  borrowers,
  search,
}: DeskNeeds): (text: string) => Promise<Recognised> {
  async function byCode(text: string): Promise<Recognised | undefined> {
    for (const code of barcodeVariants(text)) {
      const found = await copies.withBarcodes([code]);
      const person = await borrowers.byCard(code);
      if (found.length > 0 || person)
        return { ...NOTHING, copies: found, people: person ? [person] : [] };
    }
    return undefined;
  }

  async function byIsbn(text: string): Promise<Recognised | undefined> {
    const reading = readScannedIsbn(text);
    if (!reading.ok) return undefined;
    const found = await books.withIsbn(reading.isbn);
    return { ...NOTHING, isbn: reading.isbn, books: found.length > 0 ? [found] : [] };
  }

  async function byWords(text: string): Promise<Recognised> {
    const { ids } = await search.find({
      text,
      filters: {},
      isStaff: true,
      offset: 0,
      limit: MOST_CHOICES,
    });
    const found = await books.getMany(ids);
    const titled = found.filter(
      ({ title, language }) => titleKey(title, language) === titleKey(text, language),
    );
    const named = await borrowers.named(text);
    const alike = await borrowers.matching(text, MOST_CHOICES);

    // "Emma" is a title, and also the start of a name: then both are offered.
    const isExact = named.length > 0 || (titled.length > 0 && alike.length === 0);
    const people = named.length > 0 ? named : alike;
    return { copies: [], people, books: (isExact ? titled : found).map((book) => [book]), isExact };
  }

  return async (text) => (await byCode(text)) ?? (await byIsbn(text)) ?? byWords(text);
}

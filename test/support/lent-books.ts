import { OPERATOR } from '../../src/base/access.js';
import { WARNING_KINDS } from '../../src/lending/loans/warnings.js';
import type { testLibrary } from './library.js';

type Library = Awaited<ReturnType<typeof testLibrary>>;
type Book = Awaited<ReturnType<Library['addBook']>>;

/** Lends and takes back a book's first copy, past any warning. */
export function deskOf({ lending }: Library) {
  return {
    lend: (book: Book, user: { id: number }) =>
      lending.loans.lend(OPERATOR, {
        copyId: book.copies[0].id,
        userId: user.id,
        override: WARNING_KINDS,
      }),
    takeBack: (book: Book) => lending.loans.takeBack(OPERATOR, book.copies[0].id),
  };
}

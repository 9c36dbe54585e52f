import type { Actor } from '../../base/access.js';
import { PLAIN_KIND } from '../../base/kinds.js';
import type { Database } from '../../platform/db/database.js';
import type { Copy } from '../copies/copy.js';
import type { CopyRun } from '../copies/run.js';
import type { Copies } from '../copies/service.js';
import { bookFields } from '../fields/book-fields.js';
import { areOtherIssues } from '../issues/issue.js';
import type { Book, BookWithCopies } from './book.js';
import type { Books, NewBook } from './service.js';
import { createTwinStore } from './twin-store.js';

/** A twin is a book in the catalogue that a new one seems to be another copy of. */
export interface Twins {
  /** Those with its ISBN or code, or else those of its kind, title and first author with no other. */
  of(book: NewBook): Promise<BookWithCopies[]>;
  /** Adds copies to a twin, which also gets the ISBN, the code and the cover if it has none. */
  addCopy(actor: Actor, bookId: number, run: CopyRun, gaps: Gaps): Promise<AddedToTwin>;
}

type Gaps = Partial<Pick<Book, 'isbn' | 'code' | 'cover'>>;

export interface AddedToTwin {
  book: Book;
  copies: Copy[];
  /** Set if the book was given it. */
  newIsbn: string | undefined;
}

interface Needs {
  db: Database;
  books: Books;
  copies: Copies;
}

const MOST = 10;
/** Of one magazine, the latest. */
const MOST_ISSUES = 500;

export function createTwins({ db, books, copies }: Needs): Twins {
  const store = createTwinStore(db);

  return {
    async of(given) {
      const book = { ...bookFields.empty, ...given };
      // Whoever leaves the kind as it is has not said that the thing with this barcode is a book.
      const mayBeIt = (other: Book) =>
        (book.kind === other.kind || book.kind === PLAIN_KIND) && !areOtherIssues(book, other);
      const same = [
        ...(book.isbn ? await books.withIsbn(book.isbn) : []),
        ...(book.code && !book.isbn ? await books.withCode(book.code) : []),
      ].filter(mayBeIt);
      if (same.length > 0) return same;
      const ids = await store.sameTitleAndAuthor(
        book,
        book.kind === 'magazine' ? MOST_ISSUES : MOST,
      );
      return (await books.getMany(ids)).filter(mayBeIt).slice(0, MOST);
    },

    addCopy: (actor, bookId, run, { isbn = null, code = null, cover = null }) =>
      db.transaction(async () => {
        const book = await books.get(bookId);
        const newIsbn = book.isbn || !isbn ? undefined : isbn;
        if (newIsbn || (code && !book.code) || (cover && !book.cover)) {
          const filled = {
            isbn: book.isbn ?? isbn,
            code: book.code ?? code,
            cover: book.cover ?? cover,
          };
          await books.update(actor, bookId, book.version, filled);
        }
        return { book, newIsbn, copies: await copies.addRun(actor, bookId, run) };
      }),
  };
}

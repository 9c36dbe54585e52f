import type { Actor } from '../../base/access.js';
import type { Database } from '../../platform/db/database.js';
import type { Copy, NewCopy } from '../copies/copy.js';
import type { Copies } from '../copies/service.js';
import { bookFields } from '../fields/book-fields.js';
import type { Book, BookWithCopies } from './book.js';
import type { Books, NewBook } from './service.js';
import { createTwinStore } from './twin-store.js';

/** A twin is a book in the catalogue that a new one seems to be another copy of. */
export interface Twins {
  /** Those with its ISBN, or else those with its title and first author and no other ISBN. */
  of(book: NewBook): Promise<BookWithCopies[]>;
  /** Adds a copy to a twin, which also gets the ISBN and the cover if it has none. */
  addCopy(actor: Actor, bookId: number, copy: NewCopy, gaps: Gaps): Promise<AddedToTwin>;
}

type Gaps = Partial<Pick<Book, 'isbn' | 'cover'>>;

export interface AddedToTwin {
  book: Book;
  copy: Copy;
  /** Set if the book was given it. */
  newIsbn: string | undefined;
}

interface Needs {
  db: Database;
  books: Books;
  copies: Copies;
}

const MOST = 10;

export function createTwins({ db, books, copies }: Needs): Twins {
  const store = createTwinStore(db);

  return {
    async of(book) {
      const same = book.isbn ? await books.withIsbn(book.isbn) : [];
      if (same.length > 0) return same;
      return books.getMany(await store.sameTitleAndAuthor({ ...bookFields.empty, ...book }, MOST));
    },

    addCopy: (actor, bookId, newCopy, { isbn = null, cover = null }) =>
      db.transaction(async () => {
        const book = await books.get(bookId);
        const newIsbn = book.isbn || !isbn ? undefined : isbn;
        if (newIsbn || (cover && !book.cover)) {
          const filled = { isbn: book.isbn ?? isbn, cover: book.cover ?? cover };
          await books.update(actor, bookId, book.version, filled);
        }
        return { book, newIsbn, copy: await copies.add(actor, bookId, newCopy) };
      }),
  };
}

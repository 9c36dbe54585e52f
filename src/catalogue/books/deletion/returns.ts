import type { Actor } from '../../../base/access.js';
import type { Message } from '../../../base/errors.js';
import type { Copies } from '../../copies/service.js';
import type { Covers } from '../../covers/service.js';
import type { FormerBook } from '../book.js';
import type { BookEvents } from '../events.js';
import type { Books } from '../service.js';
import type { DeletionStore } from './store.js';

export interface ReturnNeeds {
  books: Books;
  copies: Copies;
  covers: Covers;
  bookEvents: BookEvents;
}

/** Both run in a transaction, and give a remark for each thing that is not as it was. */
interface Returns {
  /** For the book's last deletion, as the history has it. */
  bringBack: (actor: Actor, book: FormerBook) => Promise<Message[]>;
  /** For a deletion in the undo log, which a later one may have overtaken. */
  undoDelete: (actor: Actor, books: FormerBook[]) => Promise<Message[]>;
}

const about = (key: string, { title }: FormerBook): Message => ({ key, values: { title } });

export function createReturns(needs: ReturnNeeds, store: DeletionStore): Returns {
  const { books, copies, covers, bookEvents } = needs;

  async function putBack(actor: Actor, former: FormerBook[]): Promise<Message[]> {
    if (former.length === 0) return [];
    const coverless = former.filter(({ cover }) => cover && !covers.isStored(cover));
    const remarks = coverless.map((book) => about('undo.coverGone', book));
    await store.delete(former.map(({ id }) => id));
    await books.putBack(
      actor,
      former.map((book) => (coverless.includes(book) ? { ...book, cover: null } : book)),
    );

    const theirs = former.flatMap((book) =>
      book.copies.map((copy) => ({ ...copy, bookId: book.id })),
    );
    remarks.push(...(await copies.putBack(actor, theirs, { withBook: true })));
    await bookEvents.restored.emit({ books: former, remarks });
    return remarks;
  }

  return {
    async bringBack(actor, book) {
      const isWhole = (await store.lock([book.id])).get(book.id) === book.version;
      const remarks = await putBack(actor, [book]);
      return isWhole ? remarks : [about('undo.tiesNotKept', book), ...remarks];
    },

    async undoDelete(actor, former) {
      const ids = former.map(({ id }) => id);
      const versions = await store.lock(ids);
      const present = new Set((await books.getMany(ids)).map(({ id }) => id));
      const isDue = ({ id, version }: FormerBook) =>
        !present.has(id) && versions.get(id) === version;
      const overtaken = former
        .filter((book) => !isDue(book))
        .map((book) =>
          about(present.has(book.id) ? 'undo.alreadyBack' : 'undo.deletedAgain', book),
        );
      return [...overtaken, ...(await putBack(actor, former.filter(isDue)))];
    },
  };
}

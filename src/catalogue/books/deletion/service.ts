import type { Actor } from '../../../base/access.js';
import { Conflict, type Message } from '../../../base/errors.js';
import type { Database } from '../../../platform/db/database.js';
import type { Undo, Undoable } from '../../../platform/undo/service.js';
import type { Copy } from '../../copies/copy.js';
import type { Book, FormerBook } from '../book.js';
import type { Plans } from './plan.js';
import { createReturns, type ReturnNeeds } from './returns.js';
import { createDeletionStore } from './store.js';

/** The digest of the plan that a page showed. A program sends none. */
export type Confirmed = string | null | undefined;

/** Deletes that go into the undo log, and the ways back. */
export interface Deletion {
  ofBook(actor: Actor, id: number, version: number, plan?: Confirmed): Promise<Undoable<Book>>;
  ofBooks(actor: Actor, ids: number[], plan?: Confirmed): Promise<Undoable<Book[]>>;
  ofCopy(actor: Actor, id: number, plan?: Confirmed): Promise<Undoable<Copy>>;
  /** The last step of a merge. */
  ofMerged(actor: Actor, other: Book, keptId: number): Promise<void>;
  /** Gives a remark for each thing that is not as it was. */
  bringBack(actor: Actor, book: FormerBook): Promise<Message[]>;
  /** The book that this one was merged into, through any number of merges. */
  successorOf(id: number): Promise<Book | undefined>;
}

interface Needs extends ReturnNeeds {
  db: Database;
  undo: Undo;
  plans: Plans;
}

export function createDeletion(needs: Needs): Deletion {
  const { db, undo, plans, books, copies, bookEvents } = needs;
  const store = createDeletionStore(db);
  const { bringBack, undoDelete } = createReturns(needs, store);
  const booksDeleted = undo.define('books-deleted', undoDelete);
  const copyDeleted = undo.define('copy-deleted', putCopyBack);

  bookEvents.deleted.listen(async (event) => {
    await store.insert(event.books);
    booksDeleted.note(event.books);
  });

  async function successorOf(id: number): Promise<Book | undefined> {
    const chain = [id];
    // Books that were put back by SQL could form a circle.
    for (let next; (next = await store.mergedInto(chain[0] ?? id)) && !chain.includes(next);) {
      chain.unshift(next);
    }
    return (await books.getMany(chain.slice(0, -1))).at(-1);
  }

  async function putCopyBack(actor: Actor, { copy, title }: { copy: Copy; title: string }) {
    const bookId = (await successorOf(copy.bookId))?.id ?? copy.bookId;
    const [book] = await books.lock([bookId]);
    if (!book) throw new Conflict('undo.bookGone', { title });

    const remarks = await copies.putBack(actor, [{ ...copy, bookId }]);
    const values = { title, kept: book.title };
    return bookId === copy.bookId ? remarks : [...remarks, { key: 'undo.bookMerged', values }];
  }

  function summaryOf(deleted: Book[]): Message {
    const values = { title: deleted[0]?.title ?? '', more: deleted.length - 1 };
    return { key: 'undo.changes.booksDeleted', values };
  }

  return {
    successorOf,
    bringBack: (actor, book) => db.transaction(() => bringBack(actor, book)),

    ofBook: (actor, id, version, plan) =>
      undo.record(
        actor,
        async () => {
          await plans.lock(actor, { bookIds: [id] }, plan);
          return books.remove(actor, id, version);
        },
        (book) => summaryOf([book]),
      ),

    ofBooks: (actor, bookIds, plan) =>
      undo.record(
        actor,
        async () => {
          const planned = await plans.lock(actor, { bookIds }, plan);
          return books.removeMany(
            actor,
            planned.books.map(({ id }) => id),
          );
        },
        summaryOf,
      ),

    ofCopy: (actor, id, plan) =>
      undo.record(
        actor,
        async () => {
          const { bookId } = await copies.get(id);
          const planned = await plans.lock(actor, { bookIds: [bookId], copyId: id }, plan);
          const deleted = {
            copy: await copies.remove(actor, id),
            title: planned.books[0]?.title ?? '',
          };
          copyDeleted.note(deleted);
          return { ...deleted.copy, title: deleted.title };
        },
        ({ barcode, title }) => ({ key: 'undo.changes.copyDeleted', values: { barcode, title } }),
      ),

    async ofMerged(actor, other, keptId) {
      await books.remove(actor, other.id, other.version);
      await store.setMergedInto(other.id, keptId);
    },
  };
}

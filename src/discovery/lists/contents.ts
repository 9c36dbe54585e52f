// What is the same for a list of the staff's and a private one.
import { Conflict, NotFound } from '../../base/errors.js';
import type { BookList, ListEntry } from '../../catalogue/books/list/service.js';
import { rearranged, type Step } from '../order.js';
import type { EntryStore } from './entry-store.js';
import { MOST_BOOKS, type Added, type List } from './list.js';

export type ListPreview = List & { count: number; first: ListEntry[] };

const PREVIEWED = 4;

/** Call `add` and `arrange` with the list locked. */
export interface Contents {
  books(listId: number, limit?: number): Promise<ListEntry[]>;
  previews(lists: List[]): Promise<ListPreview[]>;
  /** At the end, in the order given. */
  add(listId: number, bookIds: number[]): Promise<Added>;
  arrange(listId: number, bookId: number, step: Step): Promise<void>;
}

export function createContents(store: EntryStore, bookList: BookList): Contents {
  return {
    async books(listId, limit) {
      const entries = await store.present(listId, limit);
      return bookList.byIds(entries.map(({ bookId }) => bookId));
    },

    async previews(lists) {
      const idsOf = await store.bookIdsOf(lists.map(({ id }) => id));
      const firstIds = [...idsOf.values()].flatMap((ids) => ids.slice(0, PREVIEWED));
      const books = new Map((await bookList.byIds(firstIds)).map((book) => [book.id, book]));
      return lists.map((list) => {
        const ids = idsOf.get(list.id) ?? [];
        const first = ids.slice(0, PREVIEWED).flatMap((id) => books.get(id) ?? []);
        return { ...list, count: ids.length, first };
      });
    },

    async add(listId, bookIds) {
      const wanted = [...new Set(bookIds)];
      const books = await bookList.byIds(wanted);
      if (books.length === 0) throw new NotFound('books.notFound');
      const present = new Set((await store.present(listId)).map(({ bookId }) => bookId));
      const fresh = books.filter(({ id }) => !present.has(id));
      const room = Math.max(0, MOST_BOOKS - present.size);
      if (fresh.length > room) throw new Conflict('lists.full', { max: MOST_BOOKS, room });

      const last = Math.max(0, ...(await store.all(listId)).map(({ position }) => position));
      await store.insert(
        fresh.map(({ id }, i) => ({ listId, bookId: id, position: last + 1 + i })),
      );
      const already = books.length - fresh.length;
      return { added: fresh.length, already, gone: wanted.length - books.length };
    },

    async arrange(listId, bookId, step) {
      const entries = await store.present(listId);
      const index = entries.findIndex((entry) => entry.bookId === bookId);
      if (index < 0) throw new Conflict('lists.notOnList');
      if (step === 'remove') return store.delete([listId], bookId);

      // The books trade the positions that they have, so a deleted one keeps its own.
      let position = 0;
      for (const [i, entry] of rearranged(entries, index, step).entries()) {
        position = Math.max(position + 1, entries[i]?.position ?? 0);
        if (entry.position !== position) await store.place(listId, { ...entry, position });
      }
    },
  };
}

import { ownId, type Actor } from '../../base/access.js';
import type { ListEntry } from '../../catalogue/books/list/service.js';
import type { Transactions } from '../../platform/db/database.js';
import type { Step } from '../order.js';
import type { Contents } from './contents.js';
import type { Added } from './list.js';
import type { ListStore } from './store.js';

/** A person's private list. Nothing here takes an id, so nobody can name another's. */
export interface OwnList {
  books(actor: Actor): Promise<ListEntry[]>;
  add(actor: Actor, bookId: number): Promise<Added>;
  arrange(actor: Actor, bookId: number, step: Step): Promise<void>;
}

export function createOwnList(db: Transactions, store: ListStore, contents: Contents): OwnList {
  return {
    async books(actor) {
      const id = await store.ownId(ownId(actor));
      return id ? contents.books(id) : [];
    },

    add: (actor, bookId) =>
      db.transaction(async () => contents.add(await store.lockOwn(ownId(actor)), [bookId])),

    arrange: (actor, bookId, step) =>
      db.transaction(async () => contents.arrange(await store.lockOwn(ownId(actor)), bookId, step)),
  };
}

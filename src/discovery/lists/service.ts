import { hasRole, requireRole, type Actor } from '../../base/access.js';
import { NotFound, StaleEdit } from '../../base/errors.js';
import type { Deletion } from '../../catalogue/books/deletion/service.js';
import type { BookEvents } from '../../catalogue/books/events.js';
import type { BookList, ListEntry } from '../../catalogue/books/list/service.js';
import type { Database } from '../../platform/db/database.js';
import type { Undo, Undoable } from '../../platform/undo/service.js';
import type { Choices } from '../choices.js';
import type { Step } from '../order.js';
import { createContents, type ListPreview } from './contents.js';
import { createEntryStore } from './entry-store.js';
import type { Added, Entry, List, ListDetails } from './list.js';
import { followMerges } from './merges.js';
import { createOwnList, type OwnList } from './own-list.js';
import { createListStore } from './store.js';

/** The lists that staff make. To a reader, one that is not shown does not exist. */
export interface Lists {
  own: OwnList;
  /** The newest first. */
  all(actor: Actor): Promise<List[]>;
  previews(actor: Actor): Promise<ListPreview[]>;
  get(actor: Actor, id: number): Promise<List>;
  books(list: List, limit?: number): Promise<ListEntry[]>;

  add(actor: Actor, details: ListDetails): Promise<List>;
  update(actor: Actor, id: number, version: number, details: ListDetails): Promise<List>;
  remove(actor: Actor, id: number, version?: number): Promise<Undoable<List>>;
  /** To the list with that id, or to a new one with that name, which is not shown yet. */
  addBooks(actor: Actor, to: number | string, bookIds: number[]): Promise<Added & { list: List }>;
  arrange(actor: Actor, id: number, bookId: number, step: Step): Promise<void>;
}

interface Needs {
  db: Database;
  undo: Undo;
  choices: Choices;
  bookList: BookList;
  bookEvents: BookEvents;
  deletion: Deletion;
}

interface Deleted {
  list: List;
  entries: Entry[];
  /** Books whose merge the list had followed already. */
  mergedAway?: number[];
}

export function createLists(needs: Needs): Lists {
  const { db, undo, choices, bookList, bookEvents, deletion } = needs;
  const store = createListStore(db);
  const entryStore = createEntryStore(db);
  const contents = createContents(entryStore, bookList);
  followMerges(entryStore, undo, bookEvents);

  const all = (actor: Actor) => store.all(hasRole(actor, 'librarian'));
  const updateMenu = () =>
    choices.change('hasLists', async () => (await store.all(false)).length > 0);

  async function lock(actor: Actor, id: number, version?: number): Promise<List> {
    requireRole(actor, 'librarian');
    const list = await store.lock(id);
    if (!list) throw new NotFound('lists.notFound');
    if (list.version !== (version ?? list.version)) throw new StaleEdit();
    return list;
  }

  const add = (actor: Actor, details: ListDetails) =>
    db.transaction(async () => {
      requireRole(actor, 'librarian');
      const id = await store.insert(details);
      await updateMenu();
      return { ...details, id, version: 1 };
    });

  async function mergedAmong(entries: Entry[]): Promise<number[]> {
    const ids: number[] = [];
    for (const { bookId } of entries) if (await deletion.successorOf(bookId)) ids.push(bookId);
    return ids;
  }

  const deleted = undo.define<Deleted>(
    'list-deleted',
    async (_actor, { list, entries, mergedAway = [] }) => {
      await store.reinsert(list);
      await entryStore.insert(entries.map((entry) => ({ ...entry, listId: list.id })));
      for (const entry of entries.filter(({ bookId }) => !mergedAway.includes(bookId))) {
        // Its book may have been merged meanwhile.
        const kept = await deletion.successorOf(entry.bookId);
        if (kept) await entryStore.insert([{ ...entry, bookId: kept.id, listId: list.id }]);
      }
      await updateMenu();
    },
  );

  return {
    own: createOwnList(db, store, contents),
    all,
    add,
    books: ({ id }, limit) => contents.books(id, limit),

    previews: async (actor) => contents.previews(await all(actor)),

    async get(actor, id) {
      const list = await store.byId(id);
      if (list && (list.isShown || hasRole(actor, 'librarian'))) return list;
      throw new NotFound('lists.notFound');
    },

    update: (actor, id, version, details) =>
      db.transaction(async () => {
        await lock(actor, id, version);
        const list = { ...details, id, version: version + 1 };
        await store.update(list);
        await updateMenu();
        return list;
      }),

    remove: (actor, id, version) =>
      undo.record(
        actor,
        async () => {
          const list = await lock(actor, id, version);
          const entries = await entryStore.all(id);
          deleted.note({ list, entries, mergedAway: await mergedAmong(entries) });
          await store.delete(id);
          await updateMenu();
          return list;
        },
        ({ name }) => ({ key: 'lists.deleted', values: { name } }),
      ),

    addBooks: (actor, to, bookIds) =>
      db.transaction(async () => {
        const list = await (typeof to === 'number'
          ? lock(actor, to)
          : add(actor, { name: to, note: null, isShown: false }));
        return { list, ...(await contents.add(list.id, bookIds)) };
      }),

    arrange: (actor, id, bookId, step) =>
      db.transaction(async () => contents.arrange((await lock(actor, id)).id, bookId, step)),
  };
}

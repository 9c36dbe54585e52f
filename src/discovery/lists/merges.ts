import type { BookEvents } from '../../catalogue/books/events.js';
import type { Undo } from '../../platform/undo/service.js';
import type { EntryStore } from './entry-store.js';

interface Merged {
  keptId: number;
  otherId: number;
  /** The lists that had only the other. */
  listIds: number[];
}

/** The kept book takes the other's place. The other's entry stays, as any deleted book's does. */
export function followMerges(store: EntryStore, undo: Undo, bookEvents: BookEvents): void {
  const listsWith = async (bookId: number) =>
    new Set((await store.ofBook(bookId)).map(({ listId }) => listId));

  const merged = undo.define('lists-merged', async (_actor, step: Merged) => {
    const { keptId, otherId, listIds } = step;
    const stillListed = await listsWith(keptId);
    await store.delete(listIds, keptId);
    await store.delete(
      listIds.filter((id) => !stillListed.has(id)),
      otherId,
    );
  });

  bookEvents.merged.listen(async ({ keptId, otherId }) => {
    const withKept = await listsWith(keptId);
    const entries = (await store.ofBook(otherId)).filter(({ listId }) => !withKept.has(listId));
    if (entries.length === 0) return;
    await store.insert(entries.map((entry) => ({ ...entry, bookId: keptId })));
    merged.note({ keptId, otherId, listIds: entries.map(({ listId }) => listId) });
  });
}

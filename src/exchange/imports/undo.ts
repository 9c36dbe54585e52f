import type { Actor } from '../../base/access.js';
import { createIdSet } from '../matching/id-set.js';
import type { Summary } from './import.js';
import type { RunNeeds, Watcher } from './run.js';
import { splitChanges } from './split-changes.js';
import { takeBack, type Made } from './take-back.js';

const MOST_NAMED = 100;
const TAKEN_AT_ONCE = { usual: 1000, besideDesk: 15 };

/** Takes an import's transactions back, the last one first. It can be cut off and called again. */
export async function undoImport(
  needs: RunNeeds,
  actor: Actor,
  id: number,
  { signal }: Watcher,
): Promise<Summary> {
  const { db, clock, store, waitingStore } = needs;
  const made: Made = { books: createIdSet(), lastVersions: new Map() };
  let total = 0;
  for await (const { books, revised } of store.allChanges(id)) {
    total += 1;
    for (const bookId of books) made.books.add(bookId);
    for (const { id: bookId, version } of revised) {
      made.lastVersions.set(bookId, Math.max(version, made.lastVersions.get(bookId) ?? 0));
    }
  }
  await waitingStore.clear(id);
  // A book's rows may be in several transactions, and it is named once.
  const named = createIdSet();

  for (let done = 1; ;) {
    const size = await needs.pace(TAKEN_AT_ONCE, signal);
    const { summary, isOver, isPart, keptIds } = await db.transaction(async () => {
      const before = (await store.lock(id))?.summary as Summary;
      const last = await store.takeChanges(id);
      const [changes, later] = last ? splitChanges(last, size) : [];
      if (later) await store.addChanges(id, later);
      const stays = changes && (await takeBack(needs, actor, changes, made));
      const books = [...(stays?.books ?? [])].filter(([bookId]) => !named.has(bookId));
      const reasons = [...books.map(([, reason]) => reason), ...(stays?.places ?? [])];
      const summary = {
        ...before,
        kept: (before.kept ?? 0) + books.length,
        stays: [...(before.stays ?? []), ...reasons].slice(0, MOST_NAMED),
        progress: Math.min(1, done / (total || 1)),
      };
      await store.update(id, { summary, state: changes ? 'undoing' : 'undone' }, clock.now());
      return {
        summary,
        isOver: !changes,
        isPart: !!later,
        keptIds: books.map(([bookId]) => bookId),
      };
    });
    if (isOver) return summary;
    if (!isPart) done++;
    for (const bookId of keptIds) named.add(bookId);
  }
}

import type { Actor } from '../../base/access.js';
import { Conflict } from '../../base/errors.js';
import type { Changes, Summary } from './import.js';
import type { RunNeeds, Watcher } from './run.js';

/** Takes an import's transactions back, the last one first. It can be cut off and called again. */
export async function undoImport(
  needs: RunNeeds,
  actor: Actor,
  id: number,
  { signal }: Watcher,
): Promise<Summary> {
  const { db, clock, store } = needs;
  const total = await store.countChanges(id);
  // A book that the import changed twice has a new version once the second change is undone.
  const restored = new Map<number, { from: number; as: number }>();

  for (let done = 1; ; done++) {
    signal?.throwIfAborted();
    const { summary, isOver } = await db.transaction(async () => {
      const before = (await store.lock(id))?.summary as Summary;
      const changes = await store.takeChanges(id);
      const kept = (before.kept ?? 0) + (changes ? await takeBack(changes) : 0);
      const summary = { ...before, kept, progress: Math.min(1, done / (total || 1)) };
      await store.update(id, { summary, state: changes ? 'undoing' : 'undone' }, clock.now());
      return { summary, isOver: !changes };
    });
    if (isOver) return summary;
  }

  /** Gives the number of books of which something had to stay. */
  async function takeBack(changes: Changes): Promise<number> {
    const { books, copies, matches } = needs;
    const kept = new Set([
      ...(await removeCopies(changes.copies)),
      ...(await restore(changes.revised)),
    ]);
    await matches.removeTraces(changes.traces);

    const stocked = new Set((await copies.ofBooks(changes.books)).map(({ bookId }) => bookId));
    const bare = changes.books.filter((id) => !stocked.has(id));
    const refused = await removeWhatCanGo(bare, (ids) => books.removeMany(actor, ids));
    return new Set([...kept, ...stocked, ...refused]).size;
  }

  /** Gives the books whose copies had to stay. */
  async function removeCopies(ids: number[]): Promise<number[]> {
    const stayed = await removeWhatCanGo(ids, (some) => needs.copies.removeMany(actor, some));
    const bookIds = [];
    for (const id of stayed) bookIds.push((await needs.copies.get(id)).bookId);
    return bookIds;
  }

  /** Gives the books that someone has edited since. */
  async function restore(revised: Changes['revised']): Promise<number[]> {
    const byId = new Map(revised.map((revision) => [revision.id, revision]));
    const current = await needs.books.getMany([...byId.keys()]);
    const isUnedited = ({ id, version }: { id: number; version: number }) => {
      const earlier = restored.get(id);
      return byId.get(id)?.version === (earlier?.from === version ? earlier.as : version);
    };
    const ids = current.filter(isUnedited).map(({ id }) => id);
    const edited = current.filter((book) => !isUnedited(book)).map(({ id }) => id);
    if (ids.length === 0) return edited;

    const books = await needs.books.updateMany(
      actor,
      ids,
      (book) => (isUnedited(book) && byId.get(book.id)?.before) || {},
    );
    db.afterCommit(() => {
      for (const { id, version } of books)
        restored.set(id, { from: version, as: (byId.get(id)?.version ?? 0) - 1 });
    });
    return edited;
  }

  /** Gives the ids that a loan or a hold keeps. */
  async function removeWhatCanGo(
    ids: number[],
    remove: (ids: number[]) => Promise<unknown>,
  ): Promise<number[]> {
    if (ids.length === 0) return [];
    try {
      await db.transaction(() => remove(ids), { propagation: 'nested' });
      return [];
    } catch (error) {
      if (!(error instanceof Conflict)) throw error;
      if (ids.length === 1) return ids;
      const half = Math.ceil(ids.length / 2);
      return [
        ...(await removeWhatCanGo(ids.slice(0, half), remove)),
        ...(await removeWhatCanGo(ids.slice(half), remove)),
      ];
    }
  }
}

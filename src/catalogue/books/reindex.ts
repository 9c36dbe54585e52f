import { requireRole, type Actor } from '../../base/access.js';
import type { Pace } from '../../platform/activity/pace.js';
import type { Database } from '../../platform/db/database.js';
import type { Search } from '../search/service.js';
import type { BookStore } from './store.js';

/** Brings what is derived from the books' rows into line with them. */
export interface Reindexing {
  /**
   * Search, sort keys and the count, after edits by SQL. It takes short turns, and search goes on.
   * Gives the number of books.
   */
  reindex(actor: Actor): Promise<number>;
  /** The same from an empty index, in one transaction: for when the index's own tables are wrong. */
  rebuildIndex(actor: Actor): Promise<number>;
  /** Only what is marked as outdated of the search index. */
  refreshIndex(signal: AbortSignal): Promise<void>;
}

interface Needs {
  db: Database;
  pace: Pace;
  search: Search;
  store: BookStore;
}

const MENDED_AT_ONCE = { usual: 500, besideDesk: 25 };
const REBUILT_AT_ONCE = 2000;

export function createReindexing({ db, pace, search, store }: Needs): Reindexing {
  /** Gives the last id that it has seen, if there may be more books. */
  async function mendAfter(id: number, limit: number): Promise<number | undefined> {
    await store.refreshKeysAfter(id, limit);
    const books = await store.after(id, limit);
    await search.mend(books);
    return books.at(-1)?.id;
  }

  async function recount(): Promise<number> {
    await store.recount();
    return store.size();
  }

  return {
    refreshIndex: (signal) => search.refresh((id, limit) => store.after(id, limit), pace, signal),

    async reindex(actor) {
      requireRole(actor, 'librarian');
      await search.removeOrphans(pace);
      for (let last: number | undefined = -1; last !== undefined;) {
        const from: number = last;
        const limit = await pace(MENDED_AT_ONCE);
        last = await db.transaction(() => mendAfter(from, limit));
      }
      return db.transaction(recount);
    },

    rebuildIndex: (actor) =>
      db.transaction(
        async () => {
          requireRole(actor, 'librarian');
          await search.clear();
          for (let last: number | undefined = -1; last !== undefined;) {
            last = await mendAfter(last, REBUILT_AT_ONCE);
          }
          return recount();
        },
        { isLong: true },
      ),
  };
}

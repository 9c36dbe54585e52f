import { requireRole, type Actor } from '../../base/access.js';
import { NotFound } from '../../base/errors.js';
import type { Event } from '../../base/events.js';
import { sortKey } from '../../base/text/sort-key.js';
import type { Database } from '../../platform/db/database.js';
import type { Jobs } from '../../platform/jobs/job.js';
import type { BookDetails } from '../fields/book-fields.js';
import { formerPublicNotes } from './former-notes.js';
import { createExtraFieldStore, type ExtraField } from './store.js';

/** Who sees the imported columns that fit no field. */
export interface ExtraFields {
  all(actor: Actor): Promise<ExtraField[]>;
  /** Of those that these books have, at least. */
  publicNames(books: Pick<BookDetails, 'extra'>[]): Promise<ReadonlySet<string>>;
  setPublic(actor: Actor, field: ExtraField): Promise<void>;
  /** At a start: an upgrade may have left the search index outdated. */
  catchUp(): Promise<void>;
}

interface Needs {
  db: Database;
  jobs: Jobs;
  books: { all(): AsyncIterable<BookDetails[]>; refreshIndex(signal: AbortSignal): Promise<void> };
  bookEvents: { republished: Event<void> };
  search: { lock(): Promise<void>; markOutdated(): Promise<void>; isOutdated(): Promise<boolean> };
}

const NONE: ReadonlySet<string> = new Set();

export function createExtraFields({ db, jobs, books, search, bookEvents }: Needs): ExtraFields {
  const store = createExtraFieldStore(db);

  /** For a change that only publishes names, or only hides them. */
  function publishing<T>(change: () => Promise<T>): Promise<T> {
    return db.transaction(async () => {
      await search.lock();
      const before = await store.publicNames();
      const result = await change();
      if ((await store.publicNames()).size !== before.size) await bookEvents.republished.emit();
      return result;
    });
  }

  const refresh = jobs.define<{ isUpgrade: boolean }>('search.refresh', async (why, { signal }) => {
    const former = why.isUpgrade ? await formerPublicNotes(books.all()) : [];
    await publishing(() => store.insertMissing(former.map((name) => ({ name, isPublic: true }))));
    await books.refreshIndex(signal);
  });

  return {
    async all(actor) {
      requireRole(actor, 'librarian');
      return (await store.all()).sort((a, b) => (sortKey(a.name) < sortKey(b.name) ? -1 : 1));
    },

    publicNames: async (some) =>
      some.some(({ extra }) => Object.keys(extra).length > 0) ? store.publicNames() : NONE,

    setPublic: (actor, field) =>
      db.transaction(async () => {
        requireRole(actor, 'librarian');
        await search.markOutdated();
        if (!(await publishing(() => store.update(field)))) throw new NotFound();
        await refresh.enqueue({ isUpgrade: false });
      }),

    async catchUp() {
      if (await search.isOutdated()) await refresh.enqueue({ isUpgrade: true });
    },
  };
}

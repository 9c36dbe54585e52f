import { requireRole, whoIs, type Actor } from '../../../base/access.js';
import { Conflict, type Message } from '../../../base/errors.js';
import { createImportStore } from '../../imports/store.js';
import type { Choices } from '../choices/schema.js';
import { defineGapJob, type GapNeeds } from './job.js';
import type { GapScope } from './schema.js';
import { createGapStore, type GapLookup, type GapState, type Survey } from './store.js';

export interface GapProgress extends Record<GapState, number> {
  total: number;
}

/** Fills in the covers and details that books lack, by their ISBNs, in the background. */
export interface Gaps {
  survey(actor: Actor, scope: GapScope): Promise<Survey>;
  /** Counts the books that it has queued. */
  start(actor: Actor, scope: GapScope): Promise<number>;
  /** Counts the books that were still waiting. */
  stop(actor: Actor): Promise<number>;
  progress(actor: Actor): Promise<GapProgress>;
  /** Why the last book that was put off has to wait. */
  delays(actor: Actor): Promise<Message[]>;
  troubled(actor: Actor, limit: number): Promise<(GapLookup & { title: string })[]>;
}

export function createGaps(needs: GapNeeds & { choices: () => Promise<Choices> }): Gaps {
  const { db, choices } = needs;
  const store = createGapStore(db);
  const imports = createImportStore(db);
  const job = defineGapJob(needs);

  async function booksOfImport(id: number): Promise<number[]> {
    const ids = new Set<number>();
    for await (const { books, revised } of imports.allChanges(id)) {
      for (const bookId of [...books, ...revised.map((book) => book.id)]) ids.add(bookId);
    }
    return [...ids];
  }

  /** None for the whole catalogue. */
  async function chosen(
    actor: Actor,
    { books, importId }: GapScope,
  ): Promise<number[] | undefined> {
    requireRole(actor, 'librarian');
    if (importId) return booksOfImport(importId);
    return books.length > 0 ? books : undefined;
  }

  return {
    survey: async (actor, scope) => store.survey(await chosen(actor, scope)),

    async start(actor, scope) {
      const ids = await store.idsToFill(await chosen(actor, scope));
      if ((await choices()).order.length === 0) throw new Conflict('lookup.reasons.off');
      if (ids.length === 0) return 0;
      await db.transaction(async () => {
        await store.queue(ids);
        await job.enqueue(whoIs(actor));
      });
      return ids.length;
    },

    async stop(actor) {
      requireRole(actor, 'librarian');
      return store.dropWaiting();
    },

    async progress(actor) {
      requireRole(actor, 'librarian');
      const counts = await store.counts();
      return { ...counts, total: Object.values(counts).reduce((sum, count) => sum + count) };
    },

    async delays(actor) {
      requireRole(actor, 'librarian');
      return (await store.lastPutOff())?.reasons ?? [];
    },

    async troubled(actor, limit) {
      requireRole(actor, 'librarian');
      return store.troubled(limit);
    },
  };
}

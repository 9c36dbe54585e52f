// Rewrites one field's values throughout the catalogue: the first books at once, the rest in a job.
import { whoIs, type Actor } from '../../base/access.js';
import type { Event } from '../../base/events.js';
import type { Pace } from '../../platform/activity/pace.js';
import type { Database } from '../../platform/db/database.js';
import type { JobContext, Jobs } from '../../platform/jobs/job.js';
import type { OwnField } from './field.js';
import { BOOKS_AT_ONCE, createOwnFieldStore, type BookValues } from './store.js';

export type { BookValues };
export type ValueChanges = Partial<Omit<BookValues, 'id'>>;
type Saved = { id: number; version: number };

export interface ConversionNeeds {
  db: Database;
  jobs: Jobs;
  pace: Pace;
  books: {
    updateMany(
      actor: Actor,
      ids: number[],
      change: (book: BookValues) => ValueChanges,
    ): Promise<Saved[]>;
  };
  bookEvents: { converted: Event<{ books: Saved[] }> };
}

interface Rule<Given> {
  /** Undefined leaves the book alone. */
  changeOf(book: BookValues, field: OwnField, given: Given): ValueChanges | undefined;
  /** After the last book. */
  finish?(given: Given): Promise<void>;
}

export interface Conversion<Given> {
  /** Call it in the transaction that changes the field. Gives whether every book is done. */
  start(actor: Actor, fieldId: number, given: Given): Promise<boolean>;
  isUnderWay(): Promise<boolean>;
}

interface Task<Given> {
  actor: Actor;
  fieldId: number;
  given: Given;
  after: number;
}

export function defineConversion<Given>(
  { db, jobs, pace, books, bookEvents }: ConversionNeeds,
  name: string,
  rule: Rule<Given>,
): Conversion<Given> {
  const store = createOwnFieldStore(db);

  /** Gives the last id that it has seen, if there may be more books. */
  async function convertSome(task: Task<Given>, limit: number): Promise<number | undefined> {
    const field = (await store.all()).find(({ id }) => id === task.fieldId);
    if (!field || field.isDeleted) return undefined;
    const changeOf = (book: BookValues) => rule.changeOf(book, field, task.given);
    const batch = await store.valuesAfter(task.after, limit);
    const ids = batch.filter(changeOf).map(({ id }) => id);
    if (ids.length > 0) {
      const saved = await books.updateMany(task.actor, ids, (book) => changeOf(book) ?? {});
      await bookEvents.converted.emit({ books: saved });
    }
    if (batch.length === limit) return batch.at(-1)?.id;
    await rule.finish?.(task.given);
    return undefined;
  }

  const job = jobs.define(name, async (task: Task<Given>, context: JobContext<number>) => {
    let next: number | undefined = context.progress ?? task.after;
    while (next !== undefined) {
      const after: number = next;
      const limit = await pace({ usual: BOOKS_AT_ONCE, besideDesk: 10 }, context.signal);
      next = await db.transaction(async () => {
        const last = await convertSome({ ...task, after }, limit);
        if (last !== undefined) await context.report(last);
        return last;
      });
    }
  });

  return {
    async start(actor, fieldId, given) {
      const task = { actor: whoIs(actor), fieldId, given };
      const after = await convertSome({ ...task, after: 0 }, BOOKS_AT_ONCE);
      if (after !== undefined) await job.enqueue({ ...task, after });
      return after === undefined;
    },

    async isUnderWay() {
      const state = (await job.latest())?.state;
      return state === 'queued' || state === 'running';
    },
  };
}

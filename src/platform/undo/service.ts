// An undo log. Each part of a change notes a step with what taking it back needs, so an area can
// keep its own rows safe when a lower one deletes something.
import { AsyncLocalStorage } from 'node:async_hooks';
import { requireRole, type Actor } from '../../base/access.js';
import { DAY, type Clock } from '../../base/clock.js';
import { Conflict, NotFound, type Message } from '../../base/errors.js';
import { readKeysetPage, type KeysetPage, type Window } from '../../base/keyset-page.js';
import { PAGE_SIZE } from '../../base/paging.js';
import type { Database } from '../db/database.js';
import type { Jobs } from '../jobs/job.js';
import type { Change, SavedStep } from './change.js';
import { createUndoStore } from './store.js';

export const UNDO_DAYS = 30;

/**
 * Takes a step back, and gives a remark for each thing that it could not put back as it was.
 * A `Refusal` stops the whole undo.
 */
type Reverse<Data> = (actor: Actor, data: Data) => Promise<Message[] | void>;

export interface Step<Data> {
  /** Adds it to the change that is being recorded, if there is one. */
  note(data: Data): void;
}

export interface Undoable<Result> {
  result: Result;
  /** None if no step was noted, or if this was part of a larger change. */
  changeId: number | undefined;
}

export interface Undo {
  /** The name and the data's JSON are stored, so later releases must go on reading both. */
  define<Data>(name: string, reverse: Reverse<Data>): Step<Data>;
  /** Runs `work` in a transaction, and keeps the steps that it notes as one change. */
  record<Result>(
    actor: Actor,
    work: () => Promise<Result>,
    summary: (result: Result) => Message,
  ): Promise<Undoable<Result>>;
  /** Takes back all of a change's steps, the last first, or none. */
  undo(actor: Actor, id: number): Promise<Change>;
  recent(actor: Actor, window?: Window): Promise<KeysetPage<Change>>;
}

interface Needs {
  db: Database;
  clock: Clock;
  jobs: Jobs;
}

export function createUndo({ db, clock, jobs }: Needs): Undo {
  const store = createUndoStore(db);
  const reverses = new Map<string, Reverse<never>>();
  const recording = new AsyncLocalStorage<SavedStep[]>();
  const oldestKept = (): number => clock.now() - UNDO_DAYS * DAY;

  jobs.schedule('undo.prune', { dailyAt: '01:40' }, () => store.deleteBefore(oldestKept()));

  let underWay = 0;
  async function noting<Result>(steps: SavedStep[], work: () => Promise<Result>): Promise<Result> {
    underWay++;
    try {
      return await recording.run(steps, work);
    } finally {
      // On Node 20, a storage that is left enabled slows every promise.
      if (--underWay === 0) recording.disable();
    }
  }

  async function reverseAll(actor: Actor, id: number): Promise<Message[]> {
    const remarks: Message[] = [];
    for (const { name, data } of await store.stepsOf(id)) {
      const reverse = reverses.get(name);
      if (!reverse) throw new Error(`No step is defined as ${name}`);
      remarks.push(...((await reverse(actor, data as never)) ?? []));
    }
    return remarks;
  }

  return {
    define<Data>(name: string, reverse: Reverse<Data>): Step<Data> {
      reverses.set(name, reverse);
      return { note: (data) => void recording.getStore()?.push({ name, data }) };
    },

    record: (actor, work, summary) =>
      db.transaction(async () => {
        if (recording.getStore()) return { result: await work(), changeId: undefined };

        const steps: SavedStep[] = [];
        const result = await noting(steps, work);
        if (steps.length === 0) return { result, changeId: undefined };
        const made = { madeAt: clock.now(), madeBy: actor.screenName, summary: summary(result) };
        return { result, changeId: await store.insert(made, steps) };
      }),

    undo: (actor, id) =>
      db.transaction(async () => {
        requireRole(actor, 'librarian');
        const change = await store.lock(id);
        if (!change || change.madeAt < oldestKept()) {
          throw new NotFound('undo.tooOld', { days: UNDO_DAYS });
        }
        if (change.undoneAt !== null) throw new Conflict('undo.alreadyUndone');

        // The services that reverse it may record changes, which are not kept.
        const remarks = await noting([], () => reverseAll(actor, id));
        const undone = { ...change, undoneAt: clock.now(), undoneBy: actor.screenName, remarks };
        await store.markUndone(undone);
        return undone;
      }),

    async recent(actor, window = {}) {
      requireRole(actor, 'librarian');
      return readKeysetPage(store.since.bind(store, oldestKept()), window, PAGE_SIZE);
    },
  };
}

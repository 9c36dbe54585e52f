import type { BookEvents } from '../../catalogue/books/events.js';
import type { Database } from '../../platform/db/database.js';
import type { Undo } from '../../platform/undo/service.js';
import type { Trace } from './keys.js';
import { createMatchStore } from './store.js';

interface Needs {
  db: Database;
  undo: Undo;
  bookEvents: BookEvents;
}

/** Gives the kept book the other's traces, so that importing their file again adds no duplicate. */
export function followMerges({ db, undo, bookEvents }: Needs): void {
  const store = createMatchStore(db);
  const merged = undo.define(
    'traces-merged',
    async (_actor, traces: { own: Trace[]; given: Trace[] }) => {
      await store.removeTraces(traces.given);
      await store.addTraces(traces.own);
    },
  );

  bookEvents.merged.listen(async ({ keptId, otherId }) => {
    const known = await store.tracesOfBook(keptId);
    const own = await store.tracesOfBook(otherId);
    const given = own
      .filter(
        (one) =>
          !known.some(({ key, fingerprint }) => key === one.key && fingerprint === one.fingerprint),
      )
      .map((trace) => ({ ...trace, bookId: keptId }));
    await store.addTraces(given);
    merged.note({ own, given });
  });
}

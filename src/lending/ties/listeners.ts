import type { BookEvents } from '../../catalogue/books/events.js';
import type { CopyEvents } from '../../catalogue/copies/events.js';
import type { Database } from '../../platform/db/database.js';
import type { Undo } from '../../platform/undo/service.js';
import { revertHolds, trackHolds, unparkHolds, type HoldChanges } from './hold-changes.js';
import { createLoanTieStore } from './loan-store.js';
import type { HoldNeeds } from './needs.js';
import { endSecondHolds } from './settle.js';

interface Needs extends HoldNeeds {
  db: Database;
  undo: Undo;
  bookEvents: BookEvents;
  copyEvents: CopyEvents;
}

/** Copies went from the one book to the other. */
interface Moved {
  fromBookId: number;
  toBookId: number;
  loanIds: number[];
  holds: HoldChanges;
}

/**
 * Has loans and holds follow books and copies that are deleted, moved, merged or brought back.
 * These steps are noted before the catalogue's own, so an undo comes to them after those.
 */
export function followCatalogue(needs: Needs): void {
  const { db, undo, calendar, copies, queue, holdStore, holdTies, bookEvents, copyEvents } = needs;
  const loans = createLoanTieStore(db);

  const holdsChanged = undo.define('holds-changed', (_actor, changes: HoldChanges) =>
    revertHolds(needs, changes),
  );
  const moved = undo.define('loans-and-holds-moved', async (_actor, step: Moved) => {
    const { fromBookId, toBookId, loanIds, holds } = step;
    await loans.moveCopyless(loanIds, toBookId, fromBookId);
    for (const copy of await copies.ofBooks([fromBookId])) await loans.moveWithCopy(copy);
    return revertHolds(needs, holds);
  });

  bookEvents.inspected.listen(async ({ bookIds, copyId, ties }) => {
    for (const { id, bookId, copyId, name } of await loans.openOf(bookIds)) {
      ties.claims.push({ kind: 'loan', id, bookId, copyId, name });
    }
    for (const hold of await holdTies.openOf(bookIds)) {
      ties.claims.push({ kind: hold.copyId ? 'ready' : 'waiting', ...hold });
    }
    ties.pastLoans += await loans.countPast(bookIds, copyId);
  });

  bookEvents.deleting.listen(async ({ bookIds }) => {
    await loans.markDeleted('book', bookIds);
    await holdTies.park(bookIds, calendar.today());
  });

  bookEvents.restored.listen(async ({ books, remarks }) => {
    await loans.rejoinBooks(books.map(({ id }) => id));
    remarks.push(...(await unparkHolds(needs, books)));
  });

  bookEvents.merged.listen(async ({ keptId, otherId }) => {
    const loanIds = await loans.moveWithBook(otherId, keptId);
    const holds = await trackHolds(needs, [otherId, keptId], async () => {
      await holdStore.moveToBook(otherId, keptId);
      await endSecondHolds(needs, keptId);
    });
    moved.note({ fromBookId: otherId, toBookId: keptId, loanIds, holds });
  });

  copyEvents.deleting.listen(async ({ copies: going }) => {
    await loans.markDeleted(
      'copy',
      going.map(({ id }) => id),
    );
    const bookIds = [...new Set(going.map(({ bookId }) => bookId))];
    const changes = await trackHolds(needs, bookIds, async (rows) => {
      const named = new Set(rows.map((hold) => hold.copy_id));
      for (const copy of going) if (named.has(copy.id)) await queue.take(copy, copy.state);
    });
    if (changes.holds.length > 0) holdsChanged.note(changes);
  });

  copyEvents.restored.listen((event) => loans.rejoinCopies(event.copies));

  copyEvents.moving.listen(async ({ copy, toBookId }) => {
    const there = { id: copy.id, bookId: toBookId };
    await loans.moveWithCopy(there);
    const holds = await trackHolds(needs, [copy.bookId, toBookId], async () => {
      await queue.take(copy, copy.state);
      if (copy.state === 'held') await queue.offer(there);
    });
    moved.note({ fromBookId: copy.bookId, toBookId, loanIds: [], holds });
  });
}

import { requireRole, type Actor } from '../../base/access.js';
import { groupByBook, type Copy } from '../../catalogue/copies/copy.js';
import type { Copies } from '../../catalogue/copies/service.js';
import { addDays, type Calendar } from '../calendar.js';
import type { Hold } from '../holds/hold.js';
import type { HoldStore } from '../holds/store.js';

export interface HoldLists {
  ready: Hold[];
  /** Waiting, though a copy is on its shelf. */
  toFetch: (Hold & { copy: Copy })[];
  waiting: Hold[];
  /** Waiting for a book that has no copy to lend. */
  noCopy: Hold[];
  toPutBack: Hold[];
}

interface Needs {
  calendar: Calendar;
  copies: Copies;
  holdStore: HoldStore;
}

const PUT_BACK_WITHIN_DAYS = 14;

/** All holds, by what the librarian has to do about them. */
export async function listHolds(actor: Actor, needs: Needs): Promise<HoldLists> {
  const { calendar, copies, holdStore } = needs;
  requireRole(actor, 'librarian');
  const open = await holdStore.all();
  const bookIds = [...new Set(open.filter((hold) => !hold.copyId).map(({ bookId }) => bookId))];
  const served = new Set((await holdStore.waitingFor(bookIds)).map(({ id }) => id));
  const free = (await copies.ofBooks(bookIds)).filter(({ state }) => state === 'available');
  const freeOf = groupByBook(free);

  const since = addDays(calendar.today(), -PUT_BACK_WITHIN_DAYS);
  const left = new Map((await holdStore.uncollectedSince(since)).map((one) => [one.copyId, one]));
  const sorted: HoldLists = {
    ready: [],
    toFetch: [],
    waiting: [],
    noCopy: [],
    toPutBack: [...left.values()],
  };
  for (const hold of open) {
    const copy = served.has(hold.id) ? freeOf(hold.bookId).shift() : undefined;
    if (copy) sorted.toFetch.push({ ...hold, copy });
    else if (hold.news === 'noCopy') sorted.noCopy.push(hold);
    else sorted[hold.copyId ? 'ready' : 'waiting'].push(hold);
  }
  return sorted;
}

import type { Clock } from '../../base/clock.js';
import type { Copy, CopyState } from '../../catalogue/copies/copy.js';
import type { Copies } from '../../catalogue/copies/service.js';
import { openDayAfter, type Calendar } from '../calendar.js';
import type { RuleService } from '../rules/service.js';
import type { Hold } from './hold.js';
import type { HoldStore } from './store.js';

/** Keeps copies' states and holds in step. Call these in a transaction, with the book locked. */
export interface HoldQueue {
  /** Locks a copy's book, and then the copy. */
  lock(copyId: number): Promise<Copy>;
  /** Sets a free copy aside for the first in line, and gives that hold; or makes it available. */
  offer(copy: Pick<Copy, 'id' | 'bookId'>): Promise<Hold | undefined>;
  /** Gives a copy another state. Whoever it was set aside for waits again, in their old place. */
  take(copy: Copy, state: CopyState): Promise<void>;
  /** Ends a hold, and passes on any copy that is still set aside for it. */
  end(hold: Hold, state: Exclude<Hold['state'], 'open'>): Promise<void>;
  /** The hold that lending this copy to this person would pass over. */
  passedOver(copy: Copy, userId: number): Promise<Hold | undefined>;
}

interface Needs {
  clock: Clock;
  calendar: Calendar;
  rules: RuleService;
  copies: Copies;
  holdStore: HoldStore;
}

export function createHoldQueue({
  clock,
  calendar,
  rules,
  copies,
  holdStore: store,
}: Needs): HoldQueue {
  const offer: HoldQueue['offer'] = async (copy) => {
    const [first] = await store.waitingFor([copy.bookId]);
    await copies.circulate(copy.id, first ? 'held' : 'available');
    if (!first) return undefined;

    const now = await rules.get();
    const pickupDay = openDayAfter(calendar.today(), now.pickupDays, now);
    await store.setAside(first.id, copy.id, clock.now(), pickupDay);
    return store.byId(first.id);
  };

  return {
    offer,

    async lock(copyId) {
      const { bookId } = await copies.get(copyId);
      await store.lockBook(bookId);
      const copy = await copies.lock(copyId);
      // A merge may have given it to another book meanwhile.
      if (copy.bookId !== bookId) await store.lockBook(copy.bookId);
      return copy;
    },

    async take(copy, state) {
      const hold = (await store.ofBook(copy.bookId)).find(({ copyId }) => copyId === copy.id);
      if (hold) await store.backToWaiting(hold.id);
      await store.forgetCopy(copy.id);
      await copies.circulate(copy.id, state);
    },

    async end(hold, state) {
      await store.end(hold.id, state, calendar.today());
      if (hold.copyId !== null) await offer({ id: hold.copyId, bookId: hold.bookId });
    },

    async passedOver(copy, userId) {
      const holds = (await store.ofBook(copy.bookId)).filter((hold) => hold.userId !== null);
      const setAside = holds.find(({ copyId }) => copyId === copy.id);
      const own = holds.find((hold) => hold.userId === userId);
      if (setAside) return setAside === own ? undefined : setAside;
      // Their own copy goes to the next in line, so nobody loses by the swap.
      if (own?.copyId) return undefined;

      const waiting = await store.waitingFor([copy.bookId]);
      const ahead = waiting.filter(({ id }) => !own || id < own.id);
      if (ahead.length === 0) return undefined;
      const others = (await copies.ofBooks([copy.bookId])).filter(({ id }) => id !== copy.id);
      return ahead[others.filter(({ state }) => state === 'available').length];
    },
  };
}

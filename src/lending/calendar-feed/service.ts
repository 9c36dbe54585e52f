import { ownId, type Actor } from '../../base/access.js';
import { NotFound } from '../../base/errors.js';
import { hashToken, newToken } from '../../base/text/token.js';
import type { Database } from '../../platform/db/database.js';
import type { Borrowers } from '../borrowers/service.js';
import type { Hold } from '../holds/hold.js';
import type { HoldStore } from '../holds/store.js';
import type { OpenLoan } from '../loans/loan.js';
import type { LoanStore } from '../loans/store.js';
import { createCalendarFeedStore } from './store.js';

/** A person's due days, behind a secret link, since a calendar program cannot sign in. */
export interface CalendarFeeds {
  isOn(actor: Actor): Promise<boolean>;
  /** Gives the new link's secret, which is not kept. Any earlier link stops working. */
  start(actor: Actor): Promise<string>;
  stop(actor: Actor): Promise<void>;
  read(token: string): Promise<{ language: string | null; loans: OpenLoan[]; holds: Hold[] }>;
}

interface Needs {
  db: Database;
  borrowers: Borrowers;
  loanStore: LoanStore;
  holdStore: HoldStore;
}

export function createCalendarFeeds({ db, borrowers, loanStore, holdStore }: Needs): CalendarFeeds {
  const store = createCalendarFeedStore(db);

  return {
    isOn: async (actor) => store.has(ownId(actor)),
    stop: async (actor) => store.delete(ownId(actor)),

    start: (actor) =>
      db.transaction(async () => {
        const { id } = await borrowers.lock(ownId(actor));
        const token = newToken();
        await store.delete(id);
        await store.insert(id, hashToken(token));
        return token;
      }),

    async read(token) {
      const owner = await store.ownerOf(hashToken(token));
      if (!owner || !(await borrowers.get(owner.id)).isActive) throw new NotFound();
      const { id, language } = owner;
      return { language, loans: await loanStore.ofUser(id), holds: await holdStore.ofUser(id) };
    },
  };
}

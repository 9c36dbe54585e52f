import { ownId, type Actor } from '../../base/access.js';
import { NotFound } from '../../base/errors.js';
import { hashToken, newToken } from '../../base/text/token.js';
import type { Database } from '../../platform/db/database.js';
import type { Identity } from '../../platform/preferences/identity.js';
import type { Borrowers } from '../borrowers/service.js';
import type { Hold } from '../holds/hold.js';
import type { HoldStore } from '../holds/store.js';
import type { OpenLoan } from '../loans/loan.js';
import type { LoanStore } from '../loans/store.js';
import { createCalendarFeedStore, type LastPlain } from './store.js';

interface Feed {
  language: string | null;
  loans: OpenLoan[];
  holds: Hold[];
  uidOf(this: void, kind: keyof LastPlain, id: number): string;
}

/** A person's due days, behind a secret link, since a calendar program cannot sign in. */
export interface CalendarFeeds {
  isOn(actor: Actor): Promise<boolean>;
  /** Gives the new link's secret, which is not kept. Any earlier link stops working. */
  start(actor: Actor): Promise<string>;
  stop(actor: Actor): Promise<void>;
  read(token: string): Promise<Feed>;
}

interface Needs {
  db: Database;
  identity: Identity;
  borrowers: Borrowers;
  loanStore: LoanStore;
  holdStore: HoldStore;
}

export function createCalendarFeeds(needs: Needs): CalendarFeeds {
  const { db, identity, borrowers, loanStore, holdStore } = needs;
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
      const [loans, holds] = [await loanStore.ofUser(id), await holdStore.ofUser(id)];

      // A UID is persistent (RFC 5545, 3.8.4.7): what 0.1.0 may have served keeps the one it had.
      const lastPlain = owner.lastPlain ?? { loan: highestId(loans), hold: highestId(holds) };
      if (!owner.lastPlain) await store.setLastPlain(hashToken(token), lastPlain);
      const library = await identity.get();
      const uidOf: Feed['uidOf'] = (kind, id) =>
        `dustjacket-${kind}-${id}${id > lastPlain[kind] ? `-${library}` : ''}`;
      return { language, loans, holds, uidOf };
    },
  };
}

function highestId(records: { id: number }[]): number {
  return Math.max(0, ...records.map(({ id }) => id));
}

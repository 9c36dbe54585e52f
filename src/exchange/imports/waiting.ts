// Books, people and open loans can come in any order: a loan waits for its copy and its borrower.
import { requireRole, type Actor } from '../../base/access.js';
import { DAY, type Clock } from '../../base/clock.js';
import { NotFound } from '../../base/errors.js';
import { fold } from '../../base/text/fold.js';
import type { Copies } from '../../catalogue/copies/service.js';
import type { LoanImport, MadeLoan } from '../../lending/loans/import.js';
import { spokenName } from '../../people/accounts/class-list/names.js';
import type { Users } from '../../people/users/service.js';
import type { Database } from '../../platform/db/database.js';
import { withRowMended, type Summary } from './import.js';
import { whyWaiting } from './loans.js';
import { createImportStore } from './store.js';
import { membersFor } from './strangers.js';
import { createWaitingStore, type WaitingLoan } from './waiting-store.js';

/** After that, a loan may well have ended, so only a librarian's word records it. */
export const WAITING_DAYS = 7;

export interface Waiting {
  loans: number;
  /** The borrowers whom nobody knows. */
  strangers: string[];
}

export interface WaitingLoans {
  of(actor: Actor, importId: number): Promise<Waiting>;
  /** Records those that it now can, and counts them. */
  retry(actor: Actor, importId: number): Promise<number>;
  /** The same for all recent imports, once more books or people have come. */
  retryRecent(actor: Actor): Promise<number>;
  /** Makes members of the strangers, and records their loans. */
  addBorrowers(actor: Actor, importId: number): Promise<{ people: number; loans: number }>;
}

interface Needs {
  db: Database;
  clock: Clock;
  copies: Copies;
  users: Users;
  loanImport: LoanImport;
}

export function createWaitingLoans({ db, clock, copies, users, loanImport }: Needs): WaitingLoans {
  const store = createWaitingStore(db);
  const imports = createImportStore(db);

  /** Gives the loan, if it is made, and the summary after it. */
  async function attempt(actor: Actor, waiting: WaitingLoan, summary: Summary) {
    const { id, importId, line } = waiting;
    const [copy] = await copies.withBarcodes([waiting.barcode]);
    if (!copy) return { summary };

    const outcome = await loanImport.take(actor, { ...waiting, copyId: copy.id });
    const was = whyWaiting(waiting);
    if (outcome.is === 'forStranger') {
      await store.setLacks(id, 'borrower');
      await imports.replaceProblem(
        importId,
        line,
        was,
        whyWaiting({ ...waiting, lacks: 'borrower' }),
      );
      return { summary };
    }
    await store.delete(id);
    const problem = outcome.is === 'refused' ? outcome.problem : undefined;
    const former = await imports.replaceProblem(importId, line, was, problem);
    const made = outcome.is === 'new' ? outcome.made : undefined;
    if (problem || !former) return { summary, made };
    return {
      summary: former.cells
        ? withRowMended(summary, line)
        : { ...summary, warnings: summary.warnings - 1 },
      made,
    };
  }

  const retry: WaitingLoans['retry'] = (actor, importId) =>
    db.transaction(async () => {
      requireRole(actor, 'librarian');
      const found = await imports.lock(importId);
      if (!found) throw new NotFound('exchange.notFound');
      if (found.state !== 'done' && found.state !== 'failed') return 0;

      let { summary } = found;
      const loans: MadeLoan[] = [];
      for (const waiting of await store.of(importId)) {
        const after = await attempt(actor, waiting, summary);
        summary = after.summary;
        if (after.made) loans.push(after.made);
      }
      if (loans.length > 0) {
        await imports.addChanges(importId, {
          books: [],
          copies: [],
          revised: [],
          traces: [],
          loans,
        });
      }
      summary = { ...summary, loans: (summary.loans ?? 0) + loans.length };
      await imports.update(importId, { summary }, found.changedAt);
      return loans.length;
    });

  async function of(actor: Actor, importId: number): Promise<Waiting> {
    requireRole(actor, 'librarian');
    const loans = await store.of(importId);
    const names = loans.flatMap(({ lacks, borrower }) => (lacks === 'borrower' ? borrower : []));
    const distinct = new Map(
      names
        .map(spokenName)
        .toReversed()
        .map((name) => [fold(name), name]),
    );
    return { loans: loans.length, strangers: [...distinct.values()].sort() };
  }

  return {
    of,
    retry,

    async retryRecent(actor) {
      let count = 0;
      for (const id of await store.importsSince(clock.now() - WAITING_DAYS * DAY)) {
        count += await retry(actor, id);
      }
      return count;
    },

    addBorrowers: (actor, importId) =>
      db.transaction(async () => {
        await users.lockForBulkChange();
        const lent = async () => (await imports.byId(importId))?.summary.loans ?? 0;
        const before = await lent();
        // Someone may have added them by hand.
        await retry(actor, importId);
        const { strangers } = await of(actor, importId);
        const taken = (await users.all(actor)).map(({ screenName }) => screenName);
        await users.saveMembers(actor, membersFor(strangers, taken), []);
        await retry(actor, importId);
        return { people: strangers.length, loans: (await lent()) - before };
      }),
  };
}

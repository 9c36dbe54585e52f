import { hasRole, requireRole, type Actor } from '../../base/access.js';
import { inBatches } from '../../base/batches.js';
import { addDays, daysLate, type Calendar } from '../../base/calendar.js';
import type { Clock } from '../../base/clock.js';
import { keptIfLarge } from '../../base/kept.js';
import { PLAIN_KIND } from '../../base/kinds.js';
import { PAGE_SIZE } from '../../base/paging.js';
import type { BookWithCopies } from '../../catalogue/books/book.js';
import { groupByBook, isLendable } from '../../catalogue/copies/copy.js';
import type { Copies } from '../../catalogue/copies/service.js';
import type { Search } from '../../catalogue/search/service.js';
import type { Database } from '../../platform/db/database.js';
import { hasLapsed, requireSelfOrLibrarian } from '../borrowers/borrower.js';
import type { Borrowers } from '../borrowers/service.js';
import type { Billing } from '../charges/billing.js';
import { readDemand } from '../holds/demand-store.js';
import { ENDED_HOLDS_KEPT_DAYS, type EndedHold, type Hold } from '../holds/hold.js';
import type { HoldStore } from '../holds/store.js';
import { isOpen, renewalsOf, type Loan, type LoanList, type OpenLoan } from '../loans/loan.js';
import { renewalObstacle } from '../loans/renewal-rule.js';
import type { LoanStore } from '../loans/store.js';
import type { RuleService } from '../rules/service.js';
import { allowance } from '../rules/terms.js';
import { listHolds, type HoldLists, type HoldWindow } from './hold-lists.js';
import { createHoldListStore } from './hold-store.js';
import { criteriaOf, type LoanFilter } from './loan-filter.js';
import { NO_OFFER, renewalOffer, type RenewalOffer } from './renewal-offer.js';
import type { AboutBook, AboutToday, ListedLoan, Standing, WithLateness } from './shapes.js';
import { createLoanListStore } from './store.js';

export type { AboutBook, AboutToday, ListedLoan, Standing, WithLateness };

/** What pages show of loans and holds. It changes nothing. */
export interface Overview {
  standing(actor: Actor, userId: number): Promise<Standing>;
  /** Those of the last month that the person did not end themselves. */
  endedHolds(actor: Actor, userId: number): Promise<EndedHold[]>;
  history(actor: Actor, userId: number): Promise<WithLateness<Loan>[]>;
  /** The open ones, then the latest past ones. */
  recentLoans(this: void, actor: Actor, userId: number): Promise<Loan[]>;
  loans(
    actor: Actor,
    list: LoanList,
    window: { offset: number; limit: number; countsUpTo?: number },
    filter?: LoanFilter,
  ): Promise<{ loans: ListedLoan[]; total: number }>;
  everyLoan(actor: Actor, list: LoanList, filter: LoanFilter): AsyncIterable<WithLateness<Loan>>;
  /** Without a window, the first page of each list. */
  holds(actor: Actor, window?: HoldWindow): Promise<HoldLists>;
  /** Whatever their list, the oldest first. */
  openHolds(actor: Actor, window: HoldWindow): Promise<{ items: Hold[]; total: number }>;
  /** For a book's page. */
  aboutBook(this: void, actor: Actor, book: BookWithCopies): Promise<AboutBook>;
  /** For `views/lending/overview/_home.eta`, on the home page. */
  aboutToday(this: void, actor: Actor): Promise<AboutToday>;
}

const HISTORY_SHOWN = 100;
const LOANS_AT_ONCE = 500;
/** Holds and due loans together. */
const MUCH_WORK = 2000;

const bookOf = ({ bookId }: { bookId: number }): number => bookId;

interface Needs {
  db: Database;
  clock: Clock;
  calendar: Calendar;
  rules: RuleService;
  copies: Copies;
  search: Search;
  borrowers: Borrowers;
  billing: Billing;
  loanStore: LoanStore;
  holdStore: HoldStore;
}

export function createOverview(needs: Needs): Overview {
  const { db, calendar, rules, copies, borrowers, loanStore, holdStore } = needs;
  const lists = createLoanListStore(db);
  const listsFor = async (filter: LoanFilter) =>
    createLoanListStore(db, await criteriaOf(filter, needs));

  function withLateness<T extends Loan>(loans: T[]): WithLateness<T>[] {
    const today = calendar.today();
    return loans.map((loan) => ({
      ...loan,
      daysLate: daysLate(loan.dueDay, loan.endedDay ?? today),
      isDueToday: !loan.endedDay && loan.dueDay === today,
    }));
  }

  const standing: Overview['standing'] = async (actor, userId) => {
    await borrowers.requireInCareOf(actor, userId);
    const borrower = await borrowers.get(userId);
    const current = await rules.get();
    const today = calendar.today();
    const loans = withLateness(await loanStore.ofUser(userId)).sort(soonestFirst);
    const holds = await holdStore.ofUser(userId);
    const waitingFor = groupByBook(await holdStore.waitingFor(holds.map(bookOf)));
    const demandFor = await readDemand(db, loans.map(bookOf));

    function withOffer(loan: WithLateness<OpenLoan>) {
      const demand = demandFor(loan.bookId);
      const obstacle = renewalObstacle({ loan, borrower, demand, rules: current, today });
      return { ...loan, ...renewalOffer(actor, obstacle) };
    }
    const position = (hold: Hold) =>
      waitingFor(hold.bookId).filter(({ id }) => id < hold.id).length + 1;
    const offered = loans.map(withOffer);
    const renewable = offered.filter(({ isRenewable }) => isRenewable);
    const plain = { kind: PLAIN_KIND, placeId: null };
    const { most, count } = allowance(current, 'loans', borrower, loans[0] ?? plain, loans);

    return {
      borrower,
      // Loans that count against different limits have no one "3 of 10".
      limit: count === loans.length ? most : null,
      selfService: current.selfService,
      loans: offered,
      renewAll: renewable.length > 1 ? { seen: renewalsOf(loans) } : undefined,
      hasLapsed: hasLapsed(borrower, today),
      dues: await needs.billing.dues(userId),
      holds: holds.map((hold) => ({ ...hold, position: position(hold) })),
      overdue: loans.filter((loan) => loan.daysLate > 0).length,
    };
  };

  const history: Overview['history'] = async (actor, userId) => {
    requireSelfOrLibrarian(actor, userId);
    return withLateness(await lists.pastOf(userId, HISTORY_SHOWN));
  };

  /** For a page of many people's loans, in two queries. */
  async function renewalOffers(actor: Actor, loans: Loan[]): Promise<(loan: Loan) => RenewalOffer> {
    const open = loans.filter(isOpen);
    const people = await borrowers.byIds(open.map(({ userId }) => userId));
    const demandFor = await readDemand(db, open.map(bookOf));
    const facts = { rules: await rules.get(), today: calendar.today() };

    return (loan) => {
      const borrower = people.find(({ id }) => id === loan.userId);
      if (!isOpen(loan) || !borrower) return NO_OFFER;
      const demand = demandFor(loan.bookId);
      return renewalOffer(actor, renewalObstacle({ ...facts, loan, borrower, demand }));
    };
  }

  const endedHoldsOf = (userId: number) =>
    holdStore.endedWithNews(userId, addDays(calendar.today(), -ENDED_HOLDS_KEPT_DAYS));
  const holdNeeds = { calendar, copies, store: createHoldListStore(db) };

  const work = keptIfLarge(
    needs.clock,
    async () => {
      const { counts } = await listHolds(holdNeeds, { offset: 0, limit: 0 });
      const due = await lists.count('due', calendar.today());
      const overdue = await lists.count('overdue', calendar.today());
      return { ...counts, due, overdue };
    },
    (counts) => Object.values(counts).reduce((sum, count) => sum + count) > MUCH_WORK,
  );

  return {
    standing,
    history,

    async holds(actor, window = { offset: 0, limit: PAGE_SIZE }) {
      requireRole(actor, 'librarian');
      return listHolds(holdNeeds, window);
    },

    async openHolds(actor, { offset, limit }) {
      requireRole(actor, 'librarian');
      const { store } = holdNeeds;
      const items = await store.byIds(await store.ids({}, offset, limit));
      return { items, total: await store.count({}) };
    },

    async endedHolds(actor, userId) {
      requireSelfOrLibrarian(actor, userId);
      return endedHoldsOf(userId);
    },

    recentLoans: async (actor, userId) => [
      ...(await standing(actor, userId)).loans,
      ...(await history(actor, userId)),
    ],

    async loans(actor, list, { offset, limit, countsUpTo }, filter = {}) {
      requireRole(actor, 'librarian');
      const today = calendar.today();
      const matching = await listsFor(filter);
      const loans = withLateness(await lists.byIds(await matching.ids(list, today, offset, limit)));
      const overrides = await lists.overridesOf(loans.map(({ id }) => id));
      const overridesOf = ({ id }: Loan) => overrides.filter(({ loanId }) => loanId === id);
      const offerFor = await renewalOffers(actor, loans);
      return {
        loans: loans.map((loan) => ({ ...loan, ...offerFor(loan), overrides: overridesOf(loan) })),
        total: await matching.count(list, today, countsUpTo),
      };
    },

    async *everyLoan(actor, list, filter) {
      requireRole(actor, 'librarian');
      const ids = await (await listsFor(filter)).ids(list, calendar.today());
      for (const some of inBatches(ids, LOANS_AT_ONCE))
        yield* withLateness(await lists.byIds(some));
    },

    async aboutBook(actor, book) {
      const isOut = book.copies.some(({ state }) => state === 'on_loan');
      const loans = isOut ? withLateness(await loanStore.ofBook(book.id)).sort(soonestFirst) : [];
      const queue = (await holdStore.ofBook(book.id)).filter(({ userId }) => userId !== null);
      const ownHold = queue.find(({ userId }) => userId === actor.id);
      const available = book.copies.find(({ state }) => state === 'available');
      const setAside = book.copies.find(({ id }) => id === ownHold?.copyId);
      const isLibrarian = hasRole(actor, 'librarian');
      return {
        waiting: queue.filter(({ copyId }) => copyId === null).length,
        nextDueDay: available ? undefined : (loans[0]?.dueDay ?? undefined),
        ownLoan: loans.find(({ userId }) => userId === actor.id),
        ownHold,
        isLendable: book.copies.some(isLendable),
        toBorrow: actor.id && (await rules.get()).selfService ? (setAside ?? available) : undefined,
        loans: isLibrarian ? loans : [],
        holds: isLibrarian ? queue : [],
      };
    },

    async aboutToday(actor) {
      if (actor.id === null) return { own: undefined, work: undefined };
      const endedHolds = await endedHoldsOf(actor.id);
      const own = { ...(await standing(actor, actor.id)), endedHolds };
      if (!hasRole(actor, 'librarian')) return { own, work: undefined };

      const { due, overdue, ready, toFetch, noCopy } = await work();
      return { own, work: { due, overdue, ready, toFetch, noCopy } };
    },
  };
}

function soonestFirst(a: Loan, b: Loan): number {
  return (a.dueDay ?? '9').localeCompare(b.dueDay ?? '9');
}

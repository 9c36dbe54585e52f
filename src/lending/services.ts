import { createCalendar, type Calendar } from '../base/calendar.js';
import type { Clock } from '../base/clock.js';
import type { Settings } from '../base/settings.js';
import type { Site } from '../base/site.js';
import type { BookEvents } from '../catalogue/books/events.js';
import type { Books } from '../catalogue/books/service.js';
import type { CopyEvents } from '../catalogue/copies/events.js';
import type { Copies } from '../catalogue/copies/service.js';
import type { Definitions } from '../catalogue/own-fields/definitions.js';
import type { Places } from '../catalogue/places/service.js';
import type { Search } from '../catalogue/search/service.js';
import type { Throttle } from '../people/sessions/throttle/service.js';
import type { UserEvents } from '../people/users/events.js';
import type { Users } from '../people/users/service.js';
import type { Activity } from '../platform/activity/service.js';
import type { Database } from '../platform/db/database.js';
import type { Jobs } from '../platform/jobs/job.js';
import type { Mail } from '../platform/mail/service.js';
import type { Identity } from '../platform/preferences/identity.js';
import type { Preferences } from '../platform/preferences/service.js';
import type { Undo } from '../platform/undo/service.js';
import { createBorrowers, type Borrowers } from './borrowers/service.js';
import { createCalendarFeeds, type CalendarFeeds } from './calendar-feed/service.js';
import { createMoney, type Money } from './charges/services.js';
import { createCopyFinder } from './copy-finder.js';
import { createDesk, type Desk } from './desk/service.js';
import { createDueBy, type DueBy } from './due-by/service.js';
import { createFamilies, type Families } from './families/service.js';
import { createHoldQueue } from './holds/queue.js';
import { createHolds, type Holds } from './holds/service.js';
import { createHoldStore } from './holds/store.js';
import { createLabels, type Labels } from './labels/service.js';
import { followLeavers } from './leavers/listeners.js';
import { createLeaverStore } from './leavers/store.js';
import { createByBarcode, type ByBarcode } from './loans/by-barcode.js';
import { createLoanImport, type LoanImport } from './loans/import.js';
import { createLoans, type Loans } from './loans/service.js';
import { createLoanStore } from './loans/store.js';
import { createOverview, type Overview } from './overview/service.js';
import { createPins, type Pins } from './pins/service.js';
import { createReminders, type Reminders } from './reminders/service.js';
import { createReports, type Reports } from './reports/service.js';
import { createRuleService, type RuleService } from './rules/service.js';
import { createSpecialRules, type SpecialRules } from './special-rules/service.js';
import { createSelfCheck, type SelfCheck } from './station/service.js';
import { createStations, type Stations } from './station/stations.js';
import { createStockTakes, type StockTakes } from './stocktake/service.js';
import { createHoldTieStore } from './ties/hold-store.js';
import { followCatalogue } from './ties/listeners.js';
import { scheduleUpkeep } from './upkeep.js';

export interface Lending {
  calendar: Calendar;
  rules: RuleService;
  specialRules: SpecialRules;
  dueBy: DueBy;
  borrowers: Borrowers;
  money: Money;
  holds: Holds;
  loans: Loans;
  desk: Desk;
  stations: Stations;
  selfCheck: SelfCheck;
  pins: Pins;
  families: Families;
  byBarcode: ByBarcode;
  loanImport: LoanImport;
  overview: Overview;
  calendarFeeds: CalendarFeeds;
  reminders: Reminders;
  labels: Labels;
  stockTakes: StockTakes;
  reports: Reports;
}

interface Needs {
  settings: Settings;
  db: Database;
  clock: Clock;
  site: Site;
  jobs: Jobs;
  preferences: Preferences;
  identity: Identity;
  activity: Activity;
  undo: Undo;
  mail: Mail;
  users: Users;
  throttle: Throttle;
  userEvents: UserEvents;
  bookEvents: BookEvents;
  copyEvents: CopyEvents;
  search: Search;
  places: Places;
  copies: Copies;
  books: Books;
  ownFields: Definitions;
}

export function createLending(needs: Needs): Lending {
  const { settings, db, clock, preferences, activity, users } = needs;
  const calendar = createCalendar(clock, settings.TIME_ZONE);
  const rules = createRuleService(db);
  const borrowers = createBorrowers(db, users, preferences);
  const [holdStore, loanStore] = [createHoldStore(db), createLoanStore(db)];
  const shared = { ...needs, calendar, rules, borrowers, holdStore, loanStore };

  const money = createMoney(shared);
  const { billing } = money;
  const copyFinder = createCopyFinder(needs);
  const queue = createHoldQueue(shared);
  const holds = createHolds({ ...shared, queue, loansOf: (userId) => loanStore.ofUser(userId) });
  const loans = createLoans({ ...shared, queue, billing });
  const desk = createDesk({ ...shared, billing, queue, loans, holds });
  const overview = createOverview({ ...shared, billing });
  const pins = createPins(shared);
  const stations = createStations(needs);

  const ties = {
    ...shared,
    queue,
    leaverStore: createLeaverStore(db),
    holdTies: createHoldTieStore(db),
  };
  followLeavers(ties);
  followCatalogue(ties);
  scheduleUpkeep({ ...ties, pace: activity.pace, holds, desk, stations, money });

  return {
    calendar,
    rules,
    borrowers,
    money,
    holds,
    loans,
    desk,
    overview,
    stations,
    pins,
    specialRules: createSpecialRules(shared),
    dueBy: createDueBy(shared),
    byBarcode: createByBarcode({ ...shared, loans, copyFinder }),
    loanImport: createLoanImport({ ...shared, queue }, loans),
    selfCheck: createSelfCheck({ ...shared, copyFinder, pins, loans, overview }),
    families: createFamilies(shared),
    calendarFeeds: createCalendarFeeds(shared),
    reminders: createReminders(shared),
    labels: createLabels({ ...needs, copyFinder }),
    stockTakes: createStockTakes(needs),
    reports: createReports(shared),
  };
}

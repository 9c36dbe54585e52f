import type { FastifyInstance } from 'fastify';
import type { Clock } from '../base/clock.js';
import type { Books } from '../catalogue/books/service.js';
import type { Places } from '../catalogue/places/service.js';
import type { Sessions } from '../people/sessions/service.js';
import type { Users } from '../people/users/service.js';
import { calendarFeedRoutes } from './calendar-feed/routes.js';
import { chargeListRoutes } from './charges/list-routes.js';
import { chargeRoutes } from './charges/routes.js';
import { chargeSettingsRoutes } from './charges/settings-routes.js';
import { deskRoutes } from './desk/routes.js';
import { dueByRoutes } from './due-by/routes.js';
import { familyRoutes } from './families/routes.js';
import { holdRoutes } from './holds/routes.js';
import { labelRoutes } from './labels/routes.js';
import { loanRoutes } from './loans/routes.js';
import { MENU_ITEMS } from './menu.js';
import { loanListRoutes } from './overview/loan-routes.js';
import { overviewRoutes, type WishNews } from './overview/routes.js';
import { pinRoutes } from './pins/routes.js';
import { reminderRoutes } from './reminders/routes.js';
import { reportRoutes } from './reports/routes.js';
import { ruleRoutes } from './rules/routes.js';
import type { Lending } from './services.js';
import { specialRuleRoutes } from './special-rules/routes.js';
import { stationRoutes } from './station/routes.js';
import { stockTakeRoutes } from './stocktake/routes.js';

interface Needs {
  lending: Lending;
  clock: Clock;
  users: Users;
  sessions: Sessions;
  places: Places;
  books: Books;
  wishes: WishNews;
}

export function lendingRoutes(app: FastifyInstance, needs: Needs): void {
  const { lending, clock, users, sessions, places, books, wishes } = needs;
  const { calendar, rules, borrowers, holds, loans, desk, byBarcode, overview, calendarFeeds } =
    lending;
  const { reminders, labels, stockTakes, reports, specialRules, dueBy, money } = lending;
  const { stations, selfCheck, pins, families } = lending;

  app.addMenuItems(MENU_ITEMS);
  deskRoutes(app, { desk, borrowers, overview, calendar });
  loanRoutes(app, { loans, byBarcode });
  holdRoutes(app, { holds, borrowers, books });
  overviewRoutes(app, { overview, rules, calendarFeeds, wishes, families, charges: money.charges });
  loanListRoutes(app, { overview, users });
  familyRoutes(app, { families, borrowers });
  stationRoutes(app, { stations, selfCheck, sessions });
  pinRoutes(app, { pins, borrowers });
  ruleRoutes(app, { rules, calendar, dueBy });
  specialRuleRoutes(app, { specialRules, rules, places, calendar });
  dueByRoutes(app, { dueBy });
  chargeRoutes(app, {
    money,
    borrowers,
    recentLoans: overview.recentLoans,
  });
  chargeListRoutes(app, money.lists, calendar);
  chargeSettingsRoutes(app, money.settings);
  calendarFeedRoutes(app, { calendarFeeds, clock });
  reminderRoutes(app, { reminders });
  labelRoutes(app, { labels, places, users });
  stockTakeRoutes(app, { stockTakes });
  reportRoutes(app, { reports, calendar });
}

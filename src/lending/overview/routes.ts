import type { FastifyInstance, FastifyRequest } from 'fastify';
import { PAGE_SIZE } from '../../base/paging.js';
import { paths } from '../../base/paths/index.js';
import { allow } from '../../web/guard.js';
import { numberedPager, pager } from '../../web/paging.js';
import { idIn } from '../../web/params.js';
import type { CalendarFeeds } from '../calendar-feed/service.js';
import { NO_COPY_DAYS } from '../holds/hold.js';
import { LOAN_LISTS } from '../loans/loan.js';
import type { RuleService } from '../rules/service.js';
import { holdSections } from './display.js';
import { holdListInput, loanListInput } from './schema.js';
import type { Overview } from './service.js';
import type { HoldListView, LoanListView, OwnLoansView, PersonLoansView } from './views.js';

const LOANS_COUNTED = 5000;
/** Of one list. It may be printed and taken to the shelves. */
const HOLDS_ON_PAGE = 100;

/** Wishes belong to a higher area, whose partial shows them beside a member's loans. */
export interface WishNews {
  news(actor: FastifyRequest['actor']): Promise<unknown[]>;
}

interface Needs {
  wishes: WishNews;
  overview: Overview;
  rules: RuleService;
  calendarFeeds: CalendarFeeds;
}

export function overviewRoutes(
  app: FastifyInstance,
  { overview, rules, calendarFeeds, wishes }: Needs,
): void {
  async function loansOf({ actor }: FastifyRequest, userId: number): Promise<PersonLoansView> {
    return {
      standing: await overview.standing(actor, userId),
      endedHolds: await overview.endedHolds(actor, userId),
      history: await overview.history(actor, userId),
      historyDays: (await rules.get()).historyDays,
    };
  }

  app.get('/loans', allow('librarian'), async (request, reply) => {
    const { list, page = 1 } = loanListInput.parse(request.query);
    const countsUpTo = Math.max(LOANS_COUNTED, page * PAGE_SIZE);
    const window = { offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE, countsUpTo };
    const { loans, total } = await overview.loans(request.actor, list, window);
    const totalIsExact = total <= countsUpTo;
    const position = { path: paths.loans(), query: { list }, page, hasPrevious: page > 1 };
    return reply.view<LoanListView>('lending/overview/loans', {
      lists: LOAN_LISTS,
      list,
      loans,
      total: Math.min(total, countsUpTo),
      totalIsExact,
      pager: totalIsExact
        ? numberedPager(paths.loans(), { list }, page, total)
        : pager({ ...position, lastPage: undefined, hasNext: true }),
    });
  });

  app.get('/holds', allow('librarian'), async ({ actor, query }, reply) => {
    const { list, page = 1 } = holdListInput.parse(query);
    const window = list && { list, offset: (page - 1) * HOLDS_ON_PAGE, limit: HOLDS_ON_PAGE };
    const holds = await overview.holds(actor, window);
    const sections = holdSections(holds);
    // Its last hold may just have been cancelled.
    if (list && sections.length === 0) return reply.seeOther(paths.holds());
    const lastPage = list ? Math.ceil(holds.counts[list] / HOLDS_ON_PAGE) : 1;
    const position = { path: paths.holds(), query: { list }, page: list ? page : 1, lastPage };
    return reply.view<HoldListView>('lending/overview/holds', {
      noCopyDays: NO_COPY_DAYS,
      list,
      sections,
      pager: pager({ ...position, hasPrevious: position.page > 1, hasNext: page < lastPage }),
    });
  });

  app.get('/users/:id/loans', allow('librarian'), async (request, reply) =>
    reply.view<PersonLoansView>('lending/overview/person', await loansOf(request, idIn(request))),
  );

  app.get('/account/loans', allow('member'), async (request, reply) => {
    const own = await loansOf(request, request.actor.id ?? 0);
    return reply.view<OwnLoansView>('lending/overview/mine', {
      ...own,
      hasCalendarFeed: await calendarFeeds.isOn(request.actor),
      wishNews: await wishes.news(request.actor),
    });
  });
}

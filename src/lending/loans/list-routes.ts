import type { FastifyInstance, FastifyRequest } from 'fastify';
import { allow } from '../../web/guard.js';
import { numberedPager, PAGE_SIZE } from '../../web/paging.js';
import { idIn } from '../../web/params.js';
import { loanListInput } from '../schema.js';
import type { Lending } from '../service.js';
import { LOAN_LISTS } from './loan.js';

export function loanListRoutes(app: FastifyInstance, { lending }: { lending: Lending }): void {
  const { overview, rules, feeds } = lending;

  async function loansOf({ actor }: FastifyRequest, userId: number): Promise<object> {
    return {
      standing: await overview.standing(actor, userId),
      history: await overview.history(actor, userId),
      historyDays: (await rules.get()).historyDays,
    };
  }

  app.get('/loans', allow('librarian'), async (request, reply) => {
    const { list, page = 1 } = loanListInput.parse(request.query);
    const window = { offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
    const { loans, total } = await overview.loans(request.actor, list, window);
    const pager = numberedPager('/loans', { list }, page, total);
    return reply.view('lending/loans', { lists: LOAN_LISTS, list, loans, total, pager });
  });

  app.get('/users/:id/loans', allow('librarian'), async (request, reply) =>
    reply.view('lending/person', await loansOf(request, idIn(request))),
  );

  app.get('/account/loans', allow('member'), async (request, reply) => {
    const own = await loansOf(request, request.actor.id ?? 0);
    return reply.view('lending/mine', { ...own, hasFeed: await feeds.isOn(request.actor) });
  });
}

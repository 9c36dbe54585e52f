import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import type { WaitingLoans } from './waiting.js';

export function waitingLoanRoutes(app: FastifyInstance, waitingLoans: WaitingLoans): void {
  const librarian = allow('librarian');

  app.post('/import/:id/loans', librarian, async (request, reply) => {
    const loans = await waitingLoans.retry(request.actor, idIn(request));
    return reply
      .notice('exchange.waiting.done', { people: 0, loans })
      .seeOther(paths.import(idIn(request)));
  });

  app.post('/import/:id/borrowers', librarian, async (request, reply) => {
    const counts = await waitingLoans.addBorrowers(request.actor, idIn(request));
    return reply.notice('exchange.waiting.done', counts).seeOther(paths.import(idIn(request)));
  });
}

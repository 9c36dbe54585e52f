import type { ZodTypeProvider } from '@fastify/type-provider-zod';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { pageNumber } from '../../base/paging.js';
import { LOAN_LISTS } from '../../lending/loans/loan.js';
import { loanInput, renewalInput, returnInput } from '../../lending/loans/schema.js';
import type { Lending } from '../../lending/services.js';
import { numberedList, wholeList } from './paging.js';
import { loanListShape, loanShape } from './shapes.js';
import { idParams } from './validation.js';

type Needs = Pick<Lending, 'overview' | 'loans' | 'byBarcode' | 'calendar'>;

export function loanApi(
  app: FastifyInstance,
  { overview, loans, byBarcode, calendar }: Needs,
): void {
  const api = app.withTypeProvider<ZodTypeProvider>();

  api.get(
    '/loans',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'listLoans',
        summary: 'List loans: the open ones, unless `list` says otherwise',
        querystring: z.object({ list: z.enum(LOAN_LISTS).default('open'), page: pageNumber }),
        response: { 200: loanListShape },
      },
    },
    async (request) => {
      const { actor, query } = request;
      return numberedList(request, query.page, async (window) => {
        const { loans: items, total } = await overview.loans(actor, query.list, window);
        return { items, total };
      });
    },
  );

  api.get(
    '/users/:id/loans',
    {
      config: { access: 'member' },
      schema: {
        operationId: 'listLoansOfUser',
        summary: 'List someone’s open loans. A member can list only their own',
        params: idParams,
        response: { 200: loanListShape },
      },
    },
    async ({ actor, params }) => wholeList((await overview.standing(actor, params.id)).loans),
  );

  api.post(
    '/loans',
    {
      config: { access: 'member' },
      schema: {
        operationId: 'lend',
        summary: 'Lend a copy. To go past a refusal’s `warnings`, send them as `override`',
        body: loanInput.partial({ screenName: true, dueDay: true, override: true }),
        response: { 201: loanShape },
      },
    },
    async ({ actor, body }, reply) => reply.code(201).send(await byBarcode.lend(actor, body)),
  );

  api.post(
    '/loans/:id/renewals',
    {
      config: { access: 'member' },
      schema: {
        operationId: 'renew',
        summary: 'Renew a loan',
        params: idParams,
        body: renewalInput.pick({ override: true }).partial(),
        response: { 200: loanShape },
      },
    },
    async ({ actor, params, body }) => loans.renew(actor, params.id, body),
  );

  api.post(
    '/returns',
    {
      config: { access: 'member' },
      schema: {
        operationId: 'takeBack',
        summary: 'Take a copy back, and get the loan that this ended',
        body: returnInput.partial({ returnedOn: true }),
        response: { 200: loanShape },
      },
    },
    async ({ actor, body }) => {
      const { loan } = await byBarcode.takeBack(actor, body);
      const endedDay = body.returnedOn ?? calendar.today();
      return { ...loan, endedDay, outcome: 'returned' as const };
    },
  );
}

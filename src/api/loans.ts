import { z } from 'zod';
import { pageNumber } from '../base/paging.js';
import { LOAN_LISTS } from '../lending/loans/loan.js';
import { loanInput, renewalInput, returnInput } from '../lending/loans/schema.js';
import type { Lending } from '../lending/services.js';
import { endpoint, type Endpoint } from './endpoint.js';
import { numberedList } from './paging.js';
import { loanListShape, loanShape } from './shapes.js';

export function loanEndpoints({ lending }: { lending: Lending }): Endpoint[] {
  const { overview, loans, byBarcode } = lending;

  return [
    endpoint({
      name: 'listLoans',
      summary: 'List loans: the open ones, unless `list` says otherwise',
      method: 'GET',
      path: '/loans',
      access: 'librarian',
      query: z.object({ list: z.enum(LOAN_LISTS).default('open'), page: pageNumber }),
      answer: loanListShape,
      run: ({ request, actor, query }) =>
        numberedList(request, query.page, async (window) => {
          const { loans: items, total } = await overview.loans(actor, query.list, window);
          return { items, total };
        }),
    }),
    endpoint({
      name: 'listLoansOfUser',
      summary: 'List someone’s open loans. A member can list only their own',
      method: 'GET',
      path: '/users/:id/loans',
      access: 'member',
      answer: loanListShape,
      async run({ actor, id }) {
        const { loans: items } = await overview.standing(actor, id);
        return { items, total: items.length, totalIsExact: true, next: null };
      },
    }),
    endpoint({
      name: 'lend',
      summary: 'Lend a copy. To go past a refusal’s `warnings`, send them as `override`',
      method: 'POST',
      path: '/loans',
      access: 'member',
      body: loanInput.partial({ screenName: true, dueDay: true, override: true }),
      answer: loanShape,
      creates: true,
      run: ({ actor, body }) => byBarcode.lend(actor, body),
    }),
    endpoint({
      name: 'renew',
      summary: 'Renew a loan',
      method: 'POST',
      path: '/loans/:id/renewals',
      access: 'member',
      body: renewalInput.pick({ override: true }).partial(),
      answer: loanShape,
      run: ({ actor, id, body }) => loans.renew(actor, id, body),
    }),
    endpoint({
      name: 'takeBack',
      summary: 'Take a copy back, and get the loan that this ended',
      method: 'POST',
      path: '/returns',
      access: 'member',
      body: returnInput.partial({ returnedOn: true }),
      answer: loanShape,
      async run({ actor, body }) {
        const { loan } = await byBarcode.takeBack(actor, body);
        const endedDay = body.returnedOn ?? lending.calendar.today();
        return { ...loan, endedDay, outcome: 'returned' as const };
      },
    }),
  ];
}

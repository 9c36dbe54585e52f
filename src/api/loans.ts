import { z } from 'zod';
import type { Copies } from '../copies/service.js';
import { byBarcode } from '../lending/loans/by-barcode.js';
import { LOAN_LISTS } from '../lending/loans/loan.js';
import { loanInput, renewalInput, returnInput } from '../lending/schema.js';
import type { Lending } from '../lending/service.js';
import { pageNumber } from '../web/paging.js';
import { endpoint, type Endpoint } from './endpoint.js';
import { numberedList } from './paging.js';
import { loanListShape, loanShape } from './shapes.js';

export function loanEndpoints({
  lending,
  copies,
}: {
  lending: Lending;
  copies: Copies;
}): Endpoint[] {
  const { overview, loans } = lending;
  const scanned = byBarcode(lending, copies);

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
      run: ({ actor, body }) => scanned.lend(actor, body),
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
        const { loan } = await scanned.takeBack(actor, body);
        const endedDay = body.returnedOn ?? lending.calendar.today();
        return { ...loan, endedDay, outcome: 'returned' as const };
      },
    }),
  ];
}

import type { ZodTypeProvider } from '@fastify/type-provider-zod';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { optional, serial, wholeNumber } from '../../base/input.js';
import { LARGEST_AMOUNT } from '../../base/money.js';
import type { Charge } from '../../lending/charges/charge.js';
import { chargedLoan } from '../../lending/charges/charged-loan.js';
import { chargeInput, entryInput } from '../../lending/charges/schema.js';
import type { Lending } from '../../lending/services.js';
import { chargeListShape, chargeShape } from './shapes.js';
import { idParams } from './validation.js';

const amount = wholeNumber(1, LARGEST_AMOUNT).describe('In the currency’s smallest unit');
const newCharge = chargeInput
  .pick({ reason: true, note: true })
  .extend({ amount, loanId: optional(serial) })
  .partial({ note: true, loanId: true });
const newEntry = entryInput
  .pick({ action: true })
  .extend({ amount: amount.optional() })
  .refine((entry) => entry.action === 'cancel' || entry.amount, {
    error: 'input.required',
    path: ['amount'],
  })
  .refine((entry) => entry.action !== 'cancel' || !entry.amount, {
    error: 'api.cancelsAll',
    path: ['amount'],
  });

function withBalance(
  { library }: FastifyRequest,
  items: Charge[],
): z.infer<typeof chargeListShape> {
  const balance = items.reduce((sum, charge) => sum + charge.balance, 0);
  return { items, balance, currency: library.currency?.code ?? null };
}

export function chargeApi(
  app: FastifyInstance,
  { money, overview }: Pick<Lending, 'money' | 'overview'>,
): void {
  const api = app.withTypeProvider<ZodTypeProvider>();
  const { charges, lists } = money;

  api.get(
    '/charges',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'listUnsettledCharges',
        summary: 'List everyone’s charges that are still to be paid or refunded',
        response: { 200: chargeListShape },
      },
    },
    async (request) => {
      const debts = await lists.debts(request.actor);
      return withBalance(
        request,
        debts.flatMap((debt) => debt.charges),
      );
    },
  );

  api.get(
    '/users/:id/charges',
    {
      config: { access: 'member' },
      schema: {
        operationId: 'listChargesOfUser',
        summary: 'List someone’s charges, the oldest first. A member can list only their own',
        params: idParams,
        response: { 200: chargeListShape },
      },
    },
    async (request) => withBalance(request, await charges.ofUser(request.actor, request.params.id)),
  );

  api.post(
    '/users/:id/charges',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'addCharge',
        summary: 'Charge someone',
        params: idParams,
        body: newCharge,
        response: { 201: chargeShape },
      },
    },
    async ({ actor, params, body }, reply) => {
      const loan = chargedLoan(await overview.recentLoans(actor, params.id), body, 'loanId');
      const id = await charges.add(actor, params.id, { ...body, note: body.note ?? null, loan });
      return reply.code(201).send(await charges.get(actor, id));
    },
  );

  api.post(
    '/users/:id/payments',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'takePayment',
        summary: 'Record a payment towards someone’s oldest charges, and get all of theirs',
        params: idParams,
        body: z.object({ amount }),
        response: { 200: chargeListShape },
      },
    },
    async (request) => {
      const { actor, params, body } = request;
      await charges.pay(actor, params.id, body);
      return withBalance(request, await charges.ofUser(actor, params.id));
    },
  );

  api.post(
    '/charges/:id/entries',
    {
      config: { access: 'librarian' },
      schema: {
        operationId: 'settleCharge',
        summary: 'Pay, waive or refund an amount of one charge, or cancel it',
        params: idParams,
        body: newEntry,
        response: { 200: chargeShape },
      },
    },
    async ({ actor, params, body }) => {
      await charges.settle(actor, params.id, body.action, { amount: body.amount ?? 0 });
      return charges.get(actor, params.id);
    },
  );
}

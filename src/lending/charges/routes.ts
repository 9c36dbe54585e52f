import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Actor } from '../../base/access.js';
import { amountText } from '../../base/money.js';
import { paths } from '../../base/paths/index.js';
import { typedValues, type Form } from '../../web/forms.js';
import { allow, type LibraryFacts } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import type { Borrowers } from '../borrowers/service.js';
import { duesOf, isTakenBack, lastEntryOf, REASONS } from './charge.js';
import { chargedLoan, type RecentLoan } from './charged-loan.js';
import { actionsFor, entryRow, entryRows, listed } from './display.js';
import { amountIn, chargeForm, entryForm, paymentForm } from './form.js';
import { canTakeBack } from './service.js';
import type { Money } from './services.js';
import type { AccountView, ChargeView, NewChargeView, ReceiptView } from './views.js';
import { onlyWithCurrency } from './with-currency.js';

interface Needs {
  money: Money;
  borrowers: Borrowers;
  recentLoans: (actor: Actor, userId: number) => Promise<RecentLoan[]>;
}

const ENTRIES_SHOWN = 100;

/** One person's charges, and what staff do with them. */
export function chargeRoutes(app: FastifyInstance, { money, borrowers, recentLoans }: Needs): void {
  const { charges, settings } = money;
  const page = { ...allow('librarian'), preHandler: onlyWithCurrency };

  app.get('/users/:id/charges', page, (_request, reply) => showAccount(reply));

  app.post('/users/:id/payments', page, async (request, reply) => {
    const [userId, currency] = [idIn(request), await settings.currency()];
    const form = await paymentForm.submit(request.body, async ({ amount: typed, seen }) => {
      const amount = amountIn(typed, currency);
      await charges.pay(request.actor, userId, { amount, seen });
      return request.format.money(amount, currency);
    });
    if (!form.ok) return showAccount(reply.code(form.status), form);
    return reply
      .notice('charges.done.pay', { amount: form.result })
      .seeOther(paths.userCharges(userId));
  });

  app.get('/users/:id/charges/new', page, (request, reply) =>
    showNew(reply, chargeForm.fill({ reason: 'other', ...typedValues(request.query) })),
  );

  app.post('/users/:id/charges', page, async (request, reply) => {
    const { actor, body, format } = request;
    const [userId, currency] = [idIn(request), await settings.currency()];
    const form = await chargeForm.submit(body, async ({ loan: loanId, ...typed }) => {
      const amount = amountIn(typed.amount, currency);
      const loan = chargedLoan(await recentLoans(actor, userId), { ...typed, loanId }, 'loan');
      await charges.add(actor, userId, { ...typed, amount, loan });
      return format.money(amount, currency);
    });
    if (!form.ok) return showNew(reply.code(form.status), form);
    return reply
      .notice('charges.done.add', { amount: form.result })
      .seeOther(paths.userCharges(userId));
  });

  app.get('/charges/:id', page, (_request, reply) => showCharge(reply));

  app.post('/charges/:id/entries', page, async (request, reply) => {
    const { actor, body, format } = request;
    const [id, currency] = [idIn(request), await settings.currency()];
    const form = await entryForm.submit(body, async ({ action, amount: typed, seen }) => {
      const amount = action === 'cancel' ? 0 : amountIn(typed, currency);
      await charges.settle(actor, id, action, { amount, seen });
      return { action, amount: format.money(amount, currency) };
    });
    if (!form.ok) return showCharge(reply.code(form.status), form);
    const { userId } = await charges.get(actor, id);
    return reply
      .notice(`charges.done.${form.result.action}`, form.result)
      .seeOther(userId ? paths.userCharges(userId) : paths.charge(id));
  });

  app.get('/charges/receipts/:id', page, async (request, reply) => {
    const { actor, t } = request;
    const number = idIn(request);
    const { entries } = await charges.receipt(actor, number);
    const rows = entries.map((entry) => entryRow(listed(entry, entry.charge), t));
    const first = rows[0] as ReceiptView['first'];
    return reply.view<ReceiptView>('lending/charges/receipt', {
      number,
      first,
      entries: rows,
      received: rows.reduce((sum, { received }) => sum + received, 0),
      isTakenBack: entries.some((entry) => isTakenBack(entry, entry.charge)),
      dues: first.userId ? duesOf(await charges.ofUser(actor, first.userId)) : undefined,
    });
  });

  app.post('/charges/receipts/:id/reversal', page, async (request, reply) => {
    const userId = await charges.takeBack(request.actor, idIn(request));
    return reply.notice('charges.done.takeBack').seeOther(paths.userCharges(userId));
  });

  async function showAccount(reply: FastifyReply, failed?: Form): Promise<FastifyReply> {
    const { actor, t, library } = reply.request;
    const borrower = await borrowers.get(idIn(reply.request));
    const theirs = await charges.ofUser(actor, borrower.id);
    const dues = duesOf(theirs);
    const entries = entryRows(theirs, t);
    const last = entries.filter(({ receipt }) => receipt === entries[0]?.receipt).reverse();
    const amount = textOf(dues.owed, library);
    return reply.view<AccountView>('lending/charges/account', {
      ...dues,
      borrower,
      charges: theirs
        .map((charge) => ({
          ...charge,
          seen: lastEntryOf([charge]),
          refundText: textOf(-charge.balance, library),
        }))
        .sort((a, b) => Number(!a.balance) - Number(!b.balance) || b.id - a.id),
      entries: entries.slice(0, ENTRIES_SHOWN),
      latest: canTakeBack(last, theirs) ? last[0]?.receipt : undefined,
      form: seeing(failed ?? paymentForm.fill({ amount }), lastEntryOf(theirs)),
    });
  }

  async function showCharge(reply: FastifyReply, failed?: Form): Promise<FastifyReply> {
    const { actor, t, library } = reply.request;
    const charge = await charges.get(actor, idIn(reply.request));
    const likely = Math.abs(charge.balance) || charge.paid;
    const amount = textOf(likely, library);
    return reply.view<ChargeView>('lending/charges/show', {
      charge,
      entries: entryRows([charge], t),
      actions: actionsFor(charge),
      form: seeing(failed ?? entryForm.fill({ amount }), lastEntryOf([charge])),
    });
  }

  async function showNew(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const { actor, t } = reply.request;
    const borrower = await borrowers.get(idIn(reply.request));
    const loans = (await recentLoans(actor, borrower.id)).filter(({ title }) => title !== null);
    return reply.view<NewChargeView>('lending/charges/new', {
      borrower,
      reasons: REASONS.map((value) => ({ value, text: t(`charges.reasons.${value}`) })),
      loans: [
        { value: '', text: t('charges.noLoan') },
        ...loans.map(({ id, title, barcode }) => ({
          value: String(id),
          text: `${title} · ${barcode ?? ''}`,
        })),
      ],
      form: seeing(form, lastEntryOf(await charges.ofUser(actor, borrower.id))),
    });
  }
}

function textOf(amount: number, { currency }: LibraryFacts): string {
  return currency ? amountText(amount, currency) : '';
}

function seeing(form: Form, lastEntry: number): Form {
  return { ...form, values: { ...form.values, seen: String(lastEntry) } };
}

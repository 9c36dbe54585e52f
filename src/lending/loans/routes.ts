import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { defineForm, typedValues, type FailedForm } from '../../web/forms.js';
import { isFromPage } from '../../web/from-page.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import { backPath } from '../redirect-back.js';
import type { ByBarcode } from './by-barcode.js';
import { loanInput, renewalInput, returnInput } from './schema.js';
import type { Loans } from './service.js';
import type { LendView, RefusedRenewalView, ReturnView } from './views.js';
import { Warned, type Warning } from './warnings.js';

const loanForm = defineForm('lending', loanInput);
const returnForm = defineForm('lending', returnInput);
const renewalForm = defineForm('lending', renewalInput);

interface Needs {
  loans: Loans;
  byBarcode: ByBarcode;
}

export function loanRoutes(app: FastifyInstance, { loans, byBarcode }: Needs): void {
  const member = allow('member');

  app.get('/loans/new', allow('librarian'), async (request, reply) => {
    const form = loanForm.fill(typedValues(request.query));
    const back = backPath(request, paths.desk(), request.query);
    return reply.view<LendView>('lending/loans/lend', { form, back, warnings: [] });
  });

  app.post('/loans', member, async (request, reply) => {
    const form = await loanForm.submit(request.body, (given) =>
      byBarcode.lend(request.actor, given, isFromPage(request.body)),
    );
    if (!form.ok) {
      const back = backPath(request, paths.desk());
      return reply
        .code(form.status)
        .view<LendView>('lending/loans/lend', { form, back, warnings: warningsOf(form) });
    }

    const { title, name, dueDay, userId } = form.result;
    const day = dueDay ? request.format.day(dueDay) : '';
    return reply
      .notice(dueDay ? 'lending.lend.done' : 'lending.lend.doneForGood', { title, name, day })
      .seeOther(backPath(request, paths.desk({ borrower: userId })));
  });

  app.post('/returns', member, async (request, reply) => {
    const back = backPath(request, paths.desk());
    const form = await returnForm.submit(request.body, (given) =>
      byBarcode.takeBack(request.actor, given),
    );
    if (!form.ok) {
      return reply.code(form.status).view<ReturnView>('lending/loans/return', { form, back });
    }

    const { loan, daysLate: days, isSetAside, hold } = form.result;
    const key = hold ? 'setAside' : isSetAside ? 'setAsideUnnamed' : 'done';
    return reply
      .notice(`lending.return.${key}`, { title: loan.title, days, name: hold?.name ?? '' })
      .seeOther(back);
  });

  app.post('/loans/:id/renewals', member, async (request, reply) => {
    const back = backPath(request, paths.loans());
    const form = await renewalForm.submit(request.body, (options) =>
      loans.renew(request.actor, idIn(request), options),
    );
    if (!form.ok) {
      return reply.code(form.status).view<RefusedRenewalView>('lending/loans/renew', {
        form,
        back,
        warnings: warningsOf(form),
      });
    }

    const { title, dueDay } = form.result;
    const day = dueDay ? request.format.day(dueDay) : '';
    return reply
      .notice(dueDay ? 'lending.renew.done' : 'lending.renew.doneForGood', { title, day })
      .seeOther(back);
  });

  app.post('/copies/:id/lost', allow('librarian'), async (request, reply) => {
    const { barcode, bookId } = await loans.markLost(request.actor, idIn(request));
    return reply.notice('lending.lost.done', { barcode }).seeOther(paths.bookById(bookId));
  });
}

function warningsOf({ refusal }: FailedForm): Warning[] {
  return refusal instanceof Warned ? refusal.warnings : [];
}

import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../../base/paths/index.js';
import { UNDO_DAYS } from '../../../platform/undo/service.js';
import { typedValues, type Form } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import type { Users } from '../../users/service.js';
import { choicesIn, LEAVERS, readYearEnd, yearEndForm } from './form.js';
import { MergeUnconfirmed, PlanChanged, type Groups } from './service.js';
import type { GroupsView, YearEndedView, YearEndPlanView, YearEndView } from './views.js';

export function groupRoutes(app: FastifyInstance, users: Users, groups: Groups): void {
  const librarian = allow('librarian');

  app.get('/users/groups', librarian, async (request, reply) =>
    reply.view<GroupsView>('people/accounts/groups', { groups: await users.groups(request.actor) }),
  );

  app.get('/users/year-end', librarian, (_request, reply) => show(reply, yearEndForm.fill()));

  app.post('/users/year-end', librarian, async (request, reply) => {
    const { actor, body } = request;
    const values = typedValues(body);
    if (values.step === 'change') return show(reply, yearEndForm.fill(values));
    if (values.step === 'review') return showPlan(reply, yearEndForm.fill());

    const form = await yearEndForm.submit(body, (typed) =>
      groups.endYear(actor, readYearEnd(typed)),
    );
    if (!form.ok) {
      const asksAgain =
        form.refusal instanceof PlanChanged || form.refusal instanceof MergeUnconfirmed;
      return (asksAgain ? showPlan : show)(reply.code(form.status), form);
    }

    const { result: plan, changeId } = form.result;
    if (values.step === undefined) {
      return reply.notice('accounts.year.done', plan.counts, changeId).seeOther(paths.groups());
    }
    return reply.view<YearEndedView>('people/accounts/year-ended', { plan, changeId });
  });

  async function showPlan(reply: FastifyReply, { scope, errors }: Form): Promise<FastifyReply> {
    const { actor, body } = reply.request;
    const planned = await yearEndForm.submit(body, (typed) =>
      groups.planYearEnd(actor, readYearEnd(typed)),
    );
    if (!planned.ok) return show(reply.code(planned.status), planned);

    const values = { ...choicesIn(planned.values), plan: planned.result.fingerprint };
    return reply.view<YearEndPlanView>('people/accounts/year-end-plan', {
      plan: planned.result,
      days: UNDO_DAYS,
      hidden: Object.keys(values),
      form: { scope, values, errors },
    });
  }

  async function show(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const { actor, t } = reply.request;
    const { groups: rows, fingerprint } = await groups.beforeYearEnd(actor);
    // What was typed for other groups than today's would land in the wrong rows.
    const values = form.values.seen === fingerprint ? form.values : { seen: fingerprint };
    const leavers = LEAVERS.map((value) => ({ value, text: t(`accounts.year.leavers.${value}`) }));
    return reply.view<YearEndView>('people/accounts/year-end', {
      groups: rows,
      leavers,
      form: { ...form, values },
    });
  }
}

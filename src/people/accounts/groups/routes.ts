import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../../base/paths/index.js';
import type { Form } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import type { Users } from '../../users/service.js';
import { LEAVERS, readYearEnd, yearEndForm } from './form.js';
import type { Groups } from './service.js';
import type { GroupsView, YearEndView } from './views.js';

export function groupRoutes(app: FastifyInstance, users: Users, groups: Groups): void {
  const librarian = allow('librarian');

  app.get('/users/groups', librarian, async (request, reply) =>
    reply.view<GroupsView>('people/accounts/groups', { groups: await users.groups(request.actor) }),
  );

  app.get('/users/year-end', librarian, (_request, reply) => show(reply, yearEndForm.fill()));

  app.post('/users/year-end', librarian, async (request, reply) => {
    const form = await yearEndForm.submit(request.body, (typed) =>
      groups.endYear(request.actor, readYearEnd(typed)),
    );
    if (!form.ok) return show(reply.code(form.status), form);
    return reply.notice('accounts.year.done', { ...form.result }).seeOther(paths.groups());
  });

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

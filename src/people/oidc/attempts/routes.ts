import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../../base/paths/index.js';
import { defineForm, type Form } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import { idIn } from '../../../web/params.js';
import { accountInput } from './schema.js';
import { ATTEMPT_DAYS, type Attempts } from './service.js';
import type { AttemptListView, AttemptView } from './views.js';

const accountForm = defineForm('oidc.attempts', accountInput);

export function attemptRoutes(app: FastifyInstance, attempts: Attempts): void {
  const admin = allow('admin');

  app.get('/settings/oidc/attempts', admin, async ({ actor }, reply) => {
    const view = { attempts: await attempts.list(actor), days: ATTEMPT_DAYS };
    return reply.view<AttemptListView>('people/oidc/attempts', view);
  });

  app.get('/settings/oidc/attempts/:id', admin, (_request, reply) =>
    show(reply, accountForm.fill()),
  );

  app.post('/settings/oidc/attempts/:id', admin, async (request, reply) => {
    const form = await accountForm.submit(request.body, ({ screenName }) =>
      attempts.tie(request.actor, idIn(request), screenName),
    );
    if (!form.ok) return show(reply.code(form.status), form);
    const { screenName, status } = form.result;
    const notice = status === 'active' ? 'oidc.attempts.tied' : 'oidc.attempts.tiedNotActive';
    return reply.notice(notice, { screenName }).seeOther(paths.oidcAttempts());
  });

  app.post('/settings/oidc/attempts/:id/delete', admin, async (request, reply) => {
    await attempts.dismiss(request.actor, idIn(request));
    return reply.notice('oidc.attempts.dismissed').seeOther(paths.oidcAttempts());
  });

  async function show(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const found = await attempts.get(reply.request.actor, idIn(reply.request));
    return reply.view<AttemptView>('people/oidc/attempt', { ...found, form });
  }
}

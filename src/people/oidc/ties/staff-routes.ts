import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../../base/paths/index.js';
import { defineForm, type Form } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import { idIn } from '../../../web/params.js';
import { subjectInput } from './schema.js';
import type { Ties } from './service.js';
import type { TieView } from './views.js';

const subjectForm = defineForm('oidc.user', subjectInput);

export function staffTieRoutes(app: FastifyInstance, ties: Ties): void {
  const admin = allow('admin');

  app.get('/users/:id/oidc', allow('librarian'), async (request, reply) => {
    if (idIn(request) === request.actor.id) return reply.seeOther(paths.ownTie());
    return show(reply, subjectForm.fill());
  });

  app.post('/users/:id/oidc', admin, async (request, reply) => {
    const id = idIn(request);
    const form = await subjectForm.submit(request.body, (identity) =>
      ties.tieFor(request.actor, id, identity),
    );
    if (!form.ok) return show(reply.code(form.status), form);
    return reply.notice('oidc.ties.tied').seeOther(paths.userTie(id));
  });

  app.post('/users/:id/oidc/delete', admin, async (request, reply) => {
    const id = idIn(request);
    await ties.untieFor(request.actor, id);
    return reply.notice('oidc.user.untied').seeOther(paths.userTie(id));
  });

  app.post('/settings/oidc/ties/delete', admin, async ({ actor }, reply) => {
    await ties.untieAll(actor);
    return reply.notice('oidc.settings.untiedAll').seeOther(paths.oidcSettings());
  });

  async function show(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const account = await ties.of(reply.request.actor, idIn(reply.request));
    return reply.view<TieView>('people/oidc/user', { ...account, form });
  }
}

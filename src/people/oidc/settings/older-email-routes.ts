import type { FastifyInstance } from 'fastify';
import { parse } from '../../../base/input.js';
import { paths } from '../../../base/paths/index.js';
import { typedValues } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import type { OlderEmails } from './older-emails.js';
import { confirmedEmailsInput } from './schema.js';
import type { OlderEmailsView } from './views.js';

export function olderEmailRoutes(app: FastifyInstance, olderEmails: OlderEmails): void {
  const admin = allow('admin');

  app.get('/settings/oidc/emails', admin, async ({ actor, query }, reply) =>
    reply.view<OlderEmailsView>('people/oidc/emails', {
      members: await olderEmails.list(actor),
      isAllTicked: Boolean(typedValues(query).all),
    }),
  );

  app.post('/settings/oidc/emails', admin, async ({ actor, body }, reply) => {
    const { ids } = parse(confirmedEmailsInput, body ?? {});
    const count = await olderEmails.confirm(actor, ids);
    return reply.notice('oidc.emails.confirmed', { count }).seeOther(paths.oidcEmails());
  });
}

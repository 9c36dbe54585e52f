import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { ownId } from '../../../base/access.js';
import { Conflict } from '../../../base/errors.js';
import { paths } from '../../../base/paths/index.js';
import { defineForm, type Form } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import type { ActiveSessions } from '../../sessions/active/service.js';
import { browserOf, enterSession } from '../../sessions/browser.js';
import { departing } from '../flows/traveller.js';
import type { OwnTies } from './own.js';
import { confirmationInput } from './schema.js';
import type { Ties } from './service.js';
import type { LeavingView, TieView } from './views.js';

const confirmation = defineForm('oidc.own', confirmationInput);

interface Needs {
  ties: Ties;
  ownTies: OwnTies;
  sessions: ActiveSessions;
}

export function ownTieRoutes(app: FastifyInstance, { ties, ownTies, sessions }: Needs): void {
  const member = allow('member');

  app.get('/account/oidc', member, (_request, reply) => show(reply, confirmation.fill()));

  app.post('/account/oidc', member, async (request, reply) => {
    const form = await confirmation.submit(request.body, ({ currentPassword }) => {
      requirePublicAddress(request);
      const browser = { ...browserOf(request), ...departing(reply) };
      return ownTies.begin(request.actor, currentPassword, browser);
    });
    if (!form.ok) return show(reply.code(form.status), form);
    // A page that leads on, since `form-action 'self'` also forbids the redirects after a form.
    return reply.view<LeavingView>('people/oidc/leaving', { providerUrl: form.result });
  });

  app.post('/account/oidc/delete', member, async (request, reply) => {
    const form = await confirmation.submit(request.body, ({ currentPassword }) =>
      ownTies.untie(request.actor, currentPassword, browserOf(request)),
    );
    if (!form.ok) return show(reply.code(form.status), form);
    await enterSession(reply, sessions, form.result);
    return reply.notice('oidc.own.untied').seeOther(paths.ownTie());
  });

  async function show(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const { actor } = reply.request;
    return reply.view<TieView>('people/oidc/own', {
      ...(await ties.of(actor, ownId(actor))),
      form,
    });
  }
}

/** The provider sends the browser back there, where a session from another address is unknown. */
function requirePublicAddress({ headers: { origin }, server: { site } }: FastifyRequest): void {
  const address = site.absoluteUrl(paths.home());
  if (origin && address && origin !== site.publicUrl()?.origin) {
    throw new Conflict('oidc.own.elsewhere', { address });
  }
}

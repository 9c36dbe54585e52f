import type { FastifyInstance } from 'fastify';
import { paths } from '../../../base/paths/index.js';
import { allow } from '../../../web/guard.js';
import { idIn } from '../../../web/params.js';
import { browserOf, enterSession, leaveSession } from '../browser.js';
import { leaveLanguage } from '../last-language.js';
import type { SessionListView } from '../views.js';
import { describeDevice } from './device.js';
import type { ActiveSessions } from './service.js';

export function activeSessionRoutes(
  app: FastifyInstance,
  { sessions }: { sessions: ActiveSessions },
): void {
  const member = allow('member');

  app.get('/account/sessions', member, async (request, reply) => {
    const own = await sessions.listOwn(request.actor, browserOf(request));
    const rows = own.map((session) => ({ ...session, device: describeDevice(session.userAgent) }));
    return reply.view<SessionListView>('people/sessions/list', { sessions: rows });
  });

  app.post('/account/sessions/:id/delete', member, async (request, reply) => {
    await sessions.endOwn(request.actor, idIn(request));
    return reply.notice('sessions.list.ended').seeOther(paths.sessions());
  });

  app.post('/account/sessions/delete', member, async (request, reply) => {
    await enterSession(reply, sessions, await sessions.renew(request.actor, browserOf(request)));
    return reply.notice('sessions.list.endedOthers').seeOther(paths.sessions());
  });

  app.post('/logout', allow('anyone'), async (request, reply) => {
    await leaveSession(reply, sessions);
    // Or Back would get the answers that this person's forms were given.
    app.formsCookie.clear(reply);
    leaveLanguage(reply, request.actor.language);
    return reply.notice('sessions.signedOut').seeOther(paths.login());
  });
}

import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import type { Tokens } from '../tokens/service.js';
import type { Recovery } from './service.js';
import type { ResetLinkView, UserAccessView } from './views.js';

interface Needs {
  recovery: Recovery;
  tokens: Tokens;
}

/** Where staff help someone else back in, or shut a lost device or a program out. */
export function accessRoutes(app: FastifyInstance, { recovery, tokens }: Needs): void {
  const librarian = allow('librarian');

  app.get('/users/:id/access', librarian, async (request, reply) => {
    if (idIn(request) === request.actor.id) return reply.seeOther(paths.ownPassword());
    const user = await recovery.credentialsOf(request.actor, idIn(request));
    return reply.view<UserAccessView>('people/recovery/access', {
      user,
      tokens: await tokens.listOf(request.actor, user.id),
    });
  });

  // No redirect follows: the link is not stored, so only this answer can show it.
  app.post('/users/:id/access/link', librarian, async (request, reply) => {
    const user = await recovery.credentialsOf(request.actor, idIn(request));
    const { path, expiresAt } = await recovery.issueLink(request.actor, user.id);
    const link = app.site.absoluteUrl(path);
    return reply.view<ResetLinkView>('people/recovery/link', {
      user,
      expiresAt,
      link: link ?? path,
      isWhole: !!link,
    });
  });

  app.post('/users/:id/access/two-step/delete', librarian, async (request, reply) => {
    const id = idIn(request);
    await recovery.removeSecondFactor(request.actor, id);
    return reply.notice('recovery.access.twoStep.removed').seeOther(paths.userAccess(id));
  });

  app.post('/users/:id/access/sessions/delete', librarian, async (request, reply) => {
    const id = idIn(request);
    await recovery.endSessions(request.actor, id);
    return reply.notice('recovery.access.sessions.ended').seeOther(paths.userAccess(id));
  });

  app.post('/users/:id/access/tokens/:token/delete', librarian, async (request, reply) => {
    const id = idIn(request);
    await tokens.revokeOf(request.actor, id, idIn(request, 'token'));
    return reply.notice('tokens.revoked').seeOther(paths.userAccess(id));
  });
}

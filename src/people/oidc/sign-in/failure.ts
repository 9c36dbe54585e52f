import type { FastifyReply } from 'fastify';
import { hasRole } from '../../../base/access.js';
import { NotFound, Refusal } from '../../../base/errors.js';
import { paths } from '../../../base/paths/index.js';
import { statusOf } from '../../../web/errors.js';
import { UnknownFlow } from '../flows/service.js';
import { ProviderFault } from '../provider/faults.js';
import type { FailedView } from './views.js';

/** Says why a sign-in or a tie failed, on a page that offers the other way in. */
export function showFailure(reply: FastifyReply, error: unknown, redirect?: string): FastifyReply {
  if (!(error instanceof Refusal) || error instanceof NotFound) throw error;
  const { actor } = reply.request;
  // Back, or a reload, after a sign-in that went well.
  if (error instanceof UnknownFlow && actor.screenName) {
    const { screenName } = actor;
    return reply.notice('oidc.nothingChanged', { screenName }).seeOther(paths.home());
  }

  const fault = error instanceof ProviderFault ? error : undefined;
  const status = fault ? (fault.kind === 'down' ? 503 : 403) : statusOf(error);
  return reply.code(status).view<FailedView>('people/oidc/failed', {
    reason: error,
    detail: hasRole(actor, 'admin') ? fault?.detail : undefined,
    redirect,
  });
}

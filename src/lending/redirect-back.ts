import type { FastifyRequest } from 'fastify';
import { hasRole } from '../base/access.js';
import { paths } from '../base/paths/index.js';
import { typedValues } from '../web/forms.js';

/**
 * Where to go after a form: the page that its field `back` names. Without one, a librarian goes to
 * `usual`, and a member to their own loans.
 */
export function backPath(request: FastifyRequest, usual: string, sent = request.body): string {
  const named = request.server.site.localPath(typedValues(sent).back);
  return named ?? (hasRole(request.actor, 'librarian') ? usual : paths.ownLoans());
}

import type { FastifyRequest } from 'fastify';
import { hasRole } from '../base/access.js';
import { paths } from '../base/paths/index.js';
import { typedValues } from '../web/forms.js';

/** The page that a form says it stands on; else the librarian's usual one, or the member's own. */
export function backPath(request: FastifyRequest, usual: string): string {
  const named = request.server.site.localPath(typedValues(request.body).back);
  return named ?? (hasRole(request.actor, 'librarian') ? usual : paths.ownLoans());
}

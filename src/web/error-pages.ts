import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { NotFound, Refusal } from '../base/errors.js';
import { storageCauseOf } from '../platform/db/errors.js';
import { wayBack, type WayBack } from './deleted-records.js';
import { explain, logFault } from './errors.js';
import { unsentForm, type Unsent } from './unsent.js';

interface ErrorView {
  status: number;
  /** Chooses the title. */
  kind: string;
  text: string;
  wayBack: WayBack | undefined;
  unsent: Unsent | undefined;
  /** Whether the same form may succeed later. */
  canSendAgain: boolean;
}

const TITLES: Record<number, string> = {
  401: 'signedOut',
  403: 'forbidden',
  404: 'notFound',
  500: 'fault',
  503: 'away',
};

export function addErrorPages(app: FastifyInstance): void {
  app.setNotFoundHandler((_request, reply) => showError(reply, new NotFound()));
  app.setErrorHandler((error, request, reply) => showError(reply, logFault(request, error)));
}

function showError(reply: FastifyReply, error: unknown): FastifyReply {
  const { status, reason } = explain(error);
  const cause = storageCauseOf(error);
  // Waiting does not mend it, so the desk's script shows this page's words, and does not try again.
  if (cause) reply.header('storage-fault', cause);
  else if (status === 503) reply.header('retry-after', 5);
  // The route may have begun to describe a file.
  reply.removeHeader('content-disposition').header('cache-control', 'no-store');
  const label = reason instanceof Refusal ? (reason.field ?? '') : '';
  const isExpired = status === 404 && wasAnswerToForm(reply.request);
  const way = status === 404 && !isExpired ? wayBack(reply.request) : undefined;
  const key = way && reason.key === 'errors.notFound' ? 'errors.maybeDeleted' : reason.key;
  const text = reply.request.t(isExpired ? 'errors.expired' : key, { label, ...reason.values });
  reply.code(status).type('text/html; charset=utf-8');
  return reply.view<ErrorView>('web/error', {
    status,
    text,
    kind: isExpired ? 'expired' : (!cause && TITLES[status]) || 'refused',
    wayBack: way,
    unsent: unsentForm(reply.request),
    canSendAgain: status === 401 || status >= 500,
  });
}

/** Once a script has touched its history entry, Back asks for such a page by GET. */
function wasAnswerToForm({ method, url, is404, routeOptions, server }: FastifyRequest): boolean {
  if (method !== 'GET') return false;
  if (is404) return server.findRoute({ method: 'POST', url }) !== null;
  // Such as `/books/look-up`, which is taken for a book's address.
  const [path] = url.split('?');
  const isPostedTo = server.routeTable.some((one) => one.method === 'POST' && one.url === path);
  return isPostedTo && routeOptions.url !== path;
}

import type { FastifyRequest } from 'fastify';
import {
  Conflict,
  Forbidden,
  Malformed,
  NotFound,
  NotSignedIn,
  Refusal,
  TooLarge,
  TooManyAttempts,
  type Message,
} from '../base/errors.js';
import { DatabaseUnavailable, loggable, storageCauseOf } from '../platform/db/errors.js';

export function statusOf(refusal: Refusal): number {
  if (refusal instanceof Malformed) return 400;
  if (refusal instanceof NotSignedIn) return 401;
  if (refusal instanceof Forbidden) return 403;
  if (refusal instanceof NotFound) return 404;
  if (refusal instanceof Conflict) return 409;
  if (refusal instanceof TooLarge) return 413;
  if (refusal instanceof TooManyAttempts) return 429;
  return 422;
}

/** What to tell the caller of any error. A fault's own words stay in the log. */
export function explain(error: unknown): { status: number; reason: Message } {
  if (error instanceof Refusal) return { status: statusOf(error), reason: error };
  const cause = storageCauseOf(error);
  if (cause) return { status: 503, reason: { key: `errors.storage.${cause}` } };
  if (error instanceof DatabaseUnavailable) return { status: 503, reason: { key: 'errors.away' } };

  const { statusCode: status = 500 } = Object(error) as { statusCode?: number };
  if (status === 413) return { status, reason: { key: 'errors.formTooLarge' } };
  if (status >= 400 && status < 500) return { status, reason: { key: 'errors.badRequest' } };
  return { status: 500, reason: { key: 'errors.fault' } };
}

/** Logs an error that is ours and not the caller's, and gives it back. */
export function logFault(request: FastifyRequest, error: unknown): unknown {
  if (explain(error).status >= 500) request.log.error({ ...loggable(error), req: request });
  return error;
}

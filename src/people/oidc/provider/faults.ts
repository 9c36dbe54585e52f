import { Conflict } from '../../../base/errors.js';
import { cleanLine, firstCharacters } from '../../../base/text/clean.js';

type Kind = 'down' | 'refused' | 'setUp' | 'invalid';

/** The provider cannot be reached, says no, or gives an answer that fails a check. */
export class ProviderFault extends Conflict {
  constructor(
    readonly kind: Kind,
    name: string,
    /** For the log and for admins. */
    readonly detail: string,
  ) {
    super(`oidc.faults.${kind}`, { name });
  }
}

/** As far as openid-client's errors, and those of `fetch`, are read here. */
interface Failure {
  message?: string;
  code?: unknown;
  /** OAuth's name for it, if the provider sent one. */
  error?: unknown;
  status?: number;
  cause?: unknown;
}

const AWAY = ['server_error', 'temporarily_unavailable'];
const WRONG_SETTINGS = ['invalid_client', 'unauthorized_client', 'invalid_scope'];

/** Takes names and codes only: the provider's own description might quote what it was sent. */
export function faultOf(thrown: unknown, name: string): ProviderFault {
  const failure = Object(thrown) as Failure;
  const cause = Object(failure.cause) as Failure;
  const status = failure.status ?? cause.status;
  const sent = typeof failure.error === 'string' ? failure.error : undefined;
  const detail = sent ?? (status ? `HTTP ${status}` : (cause.message ?? failure.message ?? ''));
  const fault = (kind: Kind) =>
    new ProviderFault(kind, name, firstCharacters(cleanLine(detail), 120));

  const isUnreachable = failure.code === 'OAUTH_TIMEOUT' || isNetworkError(failure);
  if (isUnreachable || (status ?? 0) >= 500 || AWAY.includes(detail)) return fault('down');
  if (WRONG_SETTINGS.includes(detail) || status === 401 || status === 404) return fault('setUp');
  return fault(sent ? 'refused' : 'invalid');
}

const isNetworkError = (failure: Failure): boolean =>
  failure instanceof TypeError && failure.cause instanceof Error;

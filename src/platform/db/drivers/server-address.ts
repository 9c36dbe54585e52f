import { DatabaseUnavailable } from '../errors.js';

const networkCauses: Record<string, string> = {
  ECONNREFUSED: 'nothing answers there. Check that the server is running',
  ENOTFOUND: 'no host has that name',
  EAI_AGAIN: 'the host name could not be looked up',
  ETIMEDOUT: 'the server did not answer in time',
};

/** Says in one line, without the password, why the server at `url` cannot be used. */
export function describeFailure(url: URL, error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const cause = networkCauses[code] ?? (message || code).replace(/\s+/g, ' ').replace(/\.$/, '');
  const user = url.username && `${url.username}@`;
  return `Cannot use the database ${url.protocol}//${user}${url.host}${url.pathname}: ${cause}.`;
}

export function cannotConnect(url: URL, error: unknown): DatabaseUnavailable {
  return new DatabaseUnavailable(describeFailure(url, error));
}

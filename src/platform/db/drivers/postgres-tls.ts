import type { ClientConfig } from 'pg';
import { readPemFile } from './pem-file.js';

/** What pg needs for the TLS that a URL asks for, in the words of PostgreSQL's own client. */
export function postgresTls(url: URL): ClientConfig {
  const adapted = new URL(url);
  const options = adapted.searchParams;
  const binding = options.get('channel_binding');
  const trustsSystem = options.get('sslrootcert') === 'system';
  if (trustsSystem) options.delete('sslrootcert');
  for (const name of ['sslrootcert', 'sslcert', 'sslkey']) {
    const path = options.get(name);
    // pg's own error would not say which option is wrong.
    if (path) readPemFile(name, path, 'sslmode=disable');
  }

  const mode = options.get('sslmode');
  if (!mode) {
    const needsTls = trustsSystem || (binding === 'require' && !options.has('ssl'));
    if (needsTls) options.set('sslmode', 'verify-full');
  } else if (mode === 'verify-ca' && options.get('sslrootcert')) {
    options.set('uselibpqcompat', 'true');
  } else if (/^(prefer|require|verify-ca)$/.test(mode) && !options.has('uselibpqcompat')) {
    // pg reads them so too, but prints a warning that its next version will check less.
    options.set('sslmode', 'verify-full');
  }
  return {
    connectionString: adapted.href,
    enableChannelBinding: binding === 'require' || binding === 'prefer',
  };
}

/** Adds the ways out to an error of TLS. */
export function withTlsAdvice(error: unknown): unknown {
  const { code = '', message } = error as NodeJS.ErrnoException;
  if (message.includes('does not support SSL')) {
    return new Error('it has no TLS. To connect in plain text, use sslmode=disable');
  }
  if (!/CERT|UNABLE_TO_VERIFY/.test(code)) return error;
  return new Error(
    `TLS failed (${message.trim()}). Name the server’s certificate authority, which its provider ` +
      'offers as a file, with sslrootcert=FILE. To leave the host name unchecked, also use ' +
      'sslmode=verify-ca; to check nothing, sslmode=no-verify',
  );
}

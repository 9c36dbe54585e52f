// mysql2 knows only `ssl=`: it would ignore `ssl-mode`, and connect in plain text.
import mysql, { type SslOptions } from 'mysql2';
import { WrongSetting } from '../../../base/errors.js';
import { readPemFile } from './pem-file.js';

type Mode = 'disabled' | 'preferred' | 'required' | 'verifyca' | 'verifyidentity';

/** MySQL's own words, and PostgreSQL's for the same. */
const MODES = new Map<string, Mode>([
  ['disabled', 'disabled'],
  ['disable', 'disabled'],
  ['preferred', 'preferred'],
  ['prefer', 'preferred'],
  ['allow', 'preferred'],
  ['required', 'required'],
  ['require', 'required'],
  ['verifyca', 'verifyca'],
  ['verifyidentity', 'verifyidentity'],
  ['verifyfull', 'verifyidentity'],
]);
const FILES = new Map<string, 'ca' | 'cert' | 'key'>([
  ['sslca', 'ca'],
  ['sslrootcert', 'ca'],
  ['sslcert', 'cert'],
  ['sslkey', 'key'],
]);

export interface MysqlTls {
  /** The URL without what it says of TLS. */
  uri: string;
  ssl: SslOptions | undefined;
  /** Whether plain text will do, if the server has no TLS. */
  isOptional: boolean;
}

const plain = (spelling: string) => spelling.toLowerCase().replace(/[-_]/g, '');

function refuse(cause: string): never {
  throw new WrongSetting(
    `In DATABASE_URL, ${cause}. Use one ssl-mode: VERIFY_IDENTITY, VERIFY_CA, REQUIRED, ` +
      'PREFERRED or, for plain text, DISABLED.',
  );
}

/** mysql2's own option: JSON, or the name of a set of authorities. */
function readSslOption(text: string): SslOptions | undefined {
  if (/^(false|0|null|)$/i.test(text)) return undefined;
  if (/^(true|1)$/i.test(text)) return {};
  const { ConnectionConfig } = mysql as unknown as {
    ConnectionConfig: { getSSLProfile(name: string): SslOptions };
  };
  try {
    return /^\s*\{/.test(text)
      ? (JSON.parse(text) as SslOptions)
      : ConnectionConfig.getSSLProfile(text);
  } catch {
    return refuse('the value of ssl cannot be read');
  }
}

function optionsFor(mode: Mode | undefined, given: SslOptions | undefined): SslOptions | undefined {
  switch (mode) {
    case undefined:
      return given && { verifyIdentity: true, ...given };
    case 'disabled':
      return given && refuse('ssl-mode turns TLS off while another option asks for it');
    case 'preferred':
    case 'required':
      return given ?? { rejectUnauthorized: false };
    default:
      return { ...given, rejectUnauthorized: true, verifyIdentity: mode === 'verifyidentity' };
  }
}

export function mysqlTls(url: URL): MysqlTls {
  const rest = new URL(url);
  const files: SslOptions = {};
  let mode: Mode | undefined;
  let given: SslOptions | undefined;

  for (const [name, value] of url.searchParams) {
    const key = plain(name);
    if (!/ssl|tls|servercert/.test(key)) continue;
    rest.searchParams.delete(name);
    const file = FILES.get(key);
    if (file) files[file] = readPemFile(name, value, 'ssl-mode=DISABLED');
    else if (key === 'ssl') given = readSslOption(value);
    else if (key === 'sslmode') {
      const asked = MODES.get(plain(value)) ?? refuse(`${name} has an unknown value`);
      mode = mode && mode !== asked ? refuse('ssl-mode is given twice') : asked;
    } else if (!/^(false|0)$/i.test(value)) refuse(`the option ${name} is not known`);
  }

  if (Object.keys(files).length > 0) {
    // A client's certificate alone is no wish to check the server's.
    const checks = !mode || given || files.ca ? {} : { rejectUnauthorized: false };
    given = { ...checks, ...given, ...files };
  }
  const isOptional = mode === 'preferred' && !given;
  return { uri: rest.href, ssl: optionsFor(mode, given), isOptional };
}

export const lacksTls = (error: unknown): boolean =>
  (error as NodeJS.ErrnoException).code === 'HANDSHAKE_NO_SSL_SUPPORT';

/** Adds the ways out to an error of TLS. */
export function withTlsAdvice(error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  const optOut = 'put ssl-mode=DISABLED in place of the URL’s TLS options';
  if (lacksTls(error)) return new Error(`it has no TLS. To connect in plain text, ${optOut}`);
  if (code !== 'HANDSHAKE_SSL_ERROR') return error;
  return new Error(
    `TLS failed (${message.trim()}). Name the server’s certificate authority with ssl-ca=FILE. ` +
      'To leave the host name unchecked, use ssl-mode=VERIFY_CA; to check nothing, ' +
      `ssl-mode=REQUIRED alone; for plain text, ${optOut}`,
  );
}

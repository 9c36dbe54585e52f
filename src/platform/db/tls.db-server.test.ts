import { rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { certify } from '../../../test/databases/certificates.js';
import { scratchFolder, startServer, type ServerKind } from '../../../test/databases/servers.js';
import { openDatabase } from './open.js';
import { runSql } from './run-sql.js';

const kind = inject('databaseKind') as ServerKind;
const isPostgres = kind === 'postgres';
const folder = scratchFolder();
const { ca, flags } = certify(kind, folder);
let server: Awaited<ReturnType<typeof startServer>>;

/** `misnamed` is the same server, by a name that its certificate lacks. `bare` has no TLS. */
type Case = [server: 'named' | 'misnamed' | 'bare', query: string, outcome: string | RegExp];

const MYSQL: Case[] = [
  ['named', '', 'plain'],
  ['named', 'ssl-mode=DISABLED', 'plain'],
  ['named', 'useSSL=false', 'plain'],
  ['named', 'ssl-mode=PREFERRED', 'TLS'],
  ['named', 'ssl-mode=REQUIRED', 'TLS'],
  ['named', 'sslmode=require', 'TLS'],
  ['named', 'sslMode=REQUIRED', 'TLS'],
  ['named', 'ssl_mode=required', 'TLS'],
  ['named', 'ssl-mode=VERIFY_CA', /TLS failed.*ssl-ca=FILE/],
  ['named', 'ssl-mode=VERIFY_IDENTITY&ssl-ca=$CA', 'TLS'],
  ['named', 'sslmode=verify-full&sslrootcert=$CA', 'TLS'],
  ['named', 'ssl={}', /TLS failed.*ssl-mode=REQUIRED/],
  ['named', 'ssl=true', /TLS failed/],
  ['named', 'ssl=Amazon RDS', /TLS failed/],
  ['named', 'ssl={}&ssl-mode=REQUIRED', /TLS failed/],
  ['named', 'ssl={}&ssl-ca=$CA', 'TLS'],
  ['misnamed', 'ssl={}&ssl-ca=$CA', /does not match.*ssl-mode=VERIFY_CA/],
  ['misnamed', 'ssl-mode=VERIFY_IDENTITY&ssl-ca=$CA', /does not match/],
  ['misnamed', 'ssl={}&ssl-mode=VERIFY_CA&ssl-ca=$CA', 'TLS'],
  ['misnamed', 'ssl={"rejectUnauthorized":false}', 'TLS'],
  ['named', 'ssl-ca=$CA.gone', /ssl-ca names.*ENOENT.*DISABLED/],
  ['named', 'ssl-mode=REQIURED', /unknown value.*DISABLED/],
  ['named', 'sslaccept=strict', /sslaccept is not known.*DISABLED/],
  ['named', 'ssl-mode=REQUIRED&sslmode=disable', /twice/],
  ['named', 'ssl-mode=DISABLED&ssl={}', /another option asks for it/],
];
// MySQL itself makes a certificate when it is given none.
const MARIADB: Case[] = [
  ['bare', 'ssl-mode=PREFERRED', 'plain'],
  ['bare', 'ssl-mode=REQUIRED', /no TLS.*ssl-mode=DISABLED/],
  ['bare', 'sslmode=require', /no TLS/],
  ['bare', 'ssl-mode=PREFERRED&ssl={}', /no TLS/],
];
const POSTGRES: Case[] = [
  ['named', '', 'plain'],
  ['named', 'sslmode=require', /TLS failed.*sslrootcert=FILE.*sslmode=no-verify/],
  ['named', 'sslmode=require&channel_binding=require', /sslrootcert=FILE/],
  ['named', 'channel_binding=require', /sslrootcert=FILE/],
  ['named', 'sslrootcert=system', /sslrootcert=FILE/],
  ['named', 'sslmode=require&sslrootcert=$CA', 'TLS'],
  ['named', 'sslmode=require&channel_binding=require&sslrootcert=$CA', 'TLS'],
  ['named', 'sslmode=no-verify', 'TLS'],
  ['named', 'sslmode=require&uselibpqcompat=true', 'TLS'],
  ['named', 'sslrootcert=$CA.gone', /sslrootcert names.*ENOENT/],
  ['misnamed', 'sslmode=verify-full&sslrootcert=$CA', /does not match.*sslmode=verify-ca/],
  ['misnamed', 'sslmode=verify-ca&sslrootcert=$CA', 'TLS'],
  ['bare', 'sslmode=require', /no TLS.*sslmode=disable/],
];
const CASES = { mysql: MYSQL, mariadb: [...MYSQL, ...MARIADB], postgres: POSTGRES };

beforeAll(async () => {
  server = await startServer(kind, flags);
  if (!isPostgres) return;
  // Channel binding is part of signing in with a password.
  const db = await openDatabase({ url: server.url });
  await runSql(db, `create user ann password 'secret'`).finally(() => db.close());
}, 120_000);

afterAll(async () => {
  await server.stop();
  rmSync(folder, { recursive: true });
});

/** What the server says of the connection, or else why there is none. */
async function outcomeOf(url: string): Promise<string> {
  const db = await openDatabase({ url }).catch((error: Error) => error);
  if (db instanceof Error) return db.message;
  const sql = isPostgres
    ? 'select cipher as "Value" from pg_stat_ssl where pid = pg_backend_pid()'
    : `show session status like 'Ssl_cipher'`;
  const [row] = await runSql<{ Value: string | null }>(db, sql).finally(() => db.close());
  return row.Value ? 'TLS' : 'plain';
}

test.each(CASES[kind])('a %s server, with ?%s: %s', async (which, query, expected) => {
  const secured = server.url.replace('//postgres@', '//ann:secret@');
  const urls = {
    named: secured,
    misnamed: secured.replace('127.0.0.1', 'localhost'),
    bare: inject('databaseHome'),
  };
  const outcome = await outcomeOf(`${urls[which]}?${query.replace('$CA', ca)}`);
  expect(outcome).toEqual(expected instanceof RegExp ? expect.stringMatching(expected) : expected);
});

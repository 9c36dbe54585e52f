import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync } from 'node:fs';
import { join } from 'node:path';
import type { ServerKind } from './servers.js';

/** Makes a certificate for 127.0.0.1 alone, and gives its authority and the server's flags. */
export function certify(kind: ServerKind, folder: string) {
  const [ca, cert, key] = ['ca.pem', 'server.pem', 'server.key'].map((name) => join(folder, name));
  const request = 'req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1';
  const make = (flags: string) =>
    execFileSync('openssl', `${request} ${flags}`.split(' '), { cwd: folder, stdio: 'pipe' });
  make('-subj /CN=authority -keyout ca.key -out ca.pem');
  make(
    '-subj /CN=database -keyout server.key -out server.pem -CA ca.pem -CAkey ca.key ' +
      '-addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE',
  );
  if (kind !== 'postgres') return { ca, flags: [`--ssl-cert=${cert}`, `--ssl-key=${key}`] };

  chmodSync(folder, 0o755);
  if (process.getuid?.() === 0) chownSync(key, Number(execFileSync('id', ['-u', 'postgres'])), 0);
  return { ca, flags: ['-cssl=on', `-cssl_cert_file=${cert}`, `-cssl_key_file=${key}`] };
}

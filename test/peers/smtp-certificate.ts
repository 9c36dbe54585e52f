import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const SELF_SIGN = `req -x509 -nodes -subj /CN=peer -newkey ec -pkeyopt ec_paramgen_curve:prime256v1
  -keyout key.pem -out cert.pem -addext`;

/** A new self-signed certificate, for loopback unless another name is given. */
export function selfSigned(name = 'IP:127.0.0.1'): { key: string; cert: string } {
  const cwd = mkdtempSync(join(tmpdir(), 'certificate-'));
  try {
    const args = [...SELF_SIGN.split(/\s+/), `subjectAltName=${name}`];
    execFileSync('openssl', args, { cwd, stdio: 'pipe' });
    const read = (file: string) => readFileSync(join(cwd, file), 'utf8');
    return { key: read('key.pem'), cert: read('cert.pem') };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

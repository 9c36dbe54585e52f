// A real nginx in front of a library, set up with the very lines that the manual gives.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { nginxFolder, runNginx } from '../test/peers/nginx.js';
import { freePort } from '../test/peers/ports.js';

export type Scheme = 'http' | 'https';

const SELF_SIGN = `req -x509 -nodes -subj /CN=shelf.test -newkey ec
  -pkeyopt ec_paramgen_curve:prime256v1 -keyout key.pem -out certificate.pem`;
const TLS = 'ssl; ssl_certificate certificate.pem; ssl_certificate_key key.pem';

export async function startProxy(scheme: Scheme, sitePort: number) {
  const manual = readFileSync(new URL('../docs/install.md', import.meta.url), 'utf8');
  const location = /```nginx\n(location \/library .*?)```/s.exec(manual)![1];
  const isSecure = scheme === 'https';
  const folder = nginxFolder();
  if (isSecure) execFileSync('openssl', SELF_SIGN.split(/\s+/), { cwd: folder, stdio: 'pipe' });

  const port = await freePort();
  const server = `server {
    listen 127.0.0.1:${port} ${isSecure ? TLS : ''};
    ${location.replace(':3000', `:${sitePort}`)}
  }`;
  const { url, stop } = await runNginx(port, server, folder);
  // Browsers treat 127.0.0.1 as secure already, so only a name shows that HTTPS is at work.
  return { origin: isSecure ? `https://shelf.test:${port}` : url, stop };
}
